import { extract, type ExtractEvents, type Header } from "tar-stream";
import { type Reader, truncated } from "../../decode/bytes";
import { Output } from "../../write/output";
import { paddingOf } from "./header";
import { ordinaryEntry } from "./ordinary-entry";
import type { TarEntry, TarWriter } from "./writer";

/** Latin-1 keeps every byte of a name, v7 is an unknown format, and each write is to end in a `drain`. */
const OPTIONS = { filenameEncoding: "latin1", allowUnknownFormat: true, highWaterMark: 1 };
/** No ordinary entry has more bytes of headers. The zeros at an archive's end may go on for any length. */
const LONGEST_HEADERS = 64 * 1024;

/**
 * Has tar-stream read entries until it meets one that is not ordinary, an error or the end. The reader is left at the
 * first header of what has not been written. This uses events, since iterators cost as much as writing a small file.
 */
export async function readOrdinaryEntries(reader: Reader, writer: TarWriter): Promise<void> {
  const parser = extract(OPTIONS);
  /** Offsets in what the parser has been given: its end, and where the latest entry ends without and with its padding. */
  let [given, contentEnd, entryEnd] = [0, 0, 0];
  /** The last bytes that it was given, from `entryEnd` or earlier. */
  let held: Buffer = Buffer.alloc(0);
  const unused = (): Buffer => held.subarray(held.length - Math.max(given - entryEnd, 0));
  let output: Output | undefined;
  let [isWriting, isDrained, isOver] = [false, true, false];
  let failure: { error: unknown } | undefined;
  let wake = (): void => undefined;

  const stop = (why?: { error: unknown }): void => {
    [isOver, failure] = [true, failure ?? why];
    wake();
  };
  const attempt = (step: () => void): void => {
    try {
      if (!isOver) step();
    } catch (error) {
      stop({ error });
    }
  };
  async function until(isDone: () => boolean): Promise<void> {
    while (!isOver && !isDone()) await new Promise<void>((resolve) => (wake = resolve));
    if (failure) throw failure.error;
  }

  function write(entry: TarEntry, content: ExtractEvents["entry"][1], next: () => void): void {
    const begun = writer.begin(entry);
    const finish = (): void =>
      attempt(() => {
        const whole = output;
        [output, isWriting] = [undefined, false];
        if (whole) writer.tree.finishFile(whole);
        // This is the end marker, whose zeros would cost as much as the headers of a small archive.
        if (held[entryEnd - given + held.length] === 0) return stop();
        if (isDrained) wake();
        next();
      });
    [output, isWriting] = [begun instanceof Output ? begun : undefined, true];
    if (begun instanceof Promise) begun.then(finish, (error: unknown) => stop({ error }));
    else if (entry.size === 0) finish();
    else content.on("data", (chunk) => attempt(() => output?.write(chunk as Buffer))).on("end", finish);
  }

  parser.on("entry", (header, content, next) =>
    attempt(() => {
      const { byteOffset } = header as Header & { byteOffset: number };
      const start = given - held.length;
      const entry = ordinaryEntry(header, held.subarray(entryEnd - start, byteOffset - start));
      if (!entry) return stop();
      contentEnd = byteOffset + entry.size;
      entryEnd = contentEnd + paddingOf(entry.size);
      write(entry, content, next);
    }),
  );
  // Whether a header that it refuses is damaged, or only old, is for `OddEntries` to say.
  parser.on("error", () => stop());
  parser.on("drain", () => ((isDrained = true), wake()));

  try {
    for (let chunk; !isOver && unused().length <= LONGEST_HEADERS && (chunk = await reader.readSome());) {
      held = unused().length > 0 ? Buffer.concat([unused(), chunk]) : chunk;
      given += chunk.length;
      isDrained = false;
      parser.write(chunk);
      await until(() => isDrained);
    }
    if (given >= contentEnd) await until(() => !isWriting);
    if (given < entryEnd) throw truncated();
    reader.unread(unused());
  } finally {
    isOver = true;
    parser.destroy();
    output?.discard();
  }
}
