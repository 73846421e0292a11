import { setImmediate } from "node:timers/promises";
import { extract, type Header } from "tar-stream";
import { CHUNK_SIZE, type Chunks, damaged, truncated } from "./bytes";
import { Output } from "./output";
import { toBytes } from "./paths";
import { parseSeconds, type TarEntry, type TarOptions, TarWriter } from "./tar-entry";
import { BLOCK, TarWindow } from "./tar-window";
import type { Tree } from "./tree";

/** What tar-stream gives beyond its declared types. */
type ParsedHeader = Omit<Header, "pax"> & { readonly byteOffset: number; readonly pax: Record<string, string> | null };

type State = "parsing" | "ended" | "unsure" | { readonly error: unknown };

/** Latin-1 keeps every byte of a name; the unknown format is v7. Its declared types lack both options. */
const OPTIONS = { filenameEncoding: "latin1", allowUnknownFormat: true } as Parameters<typeof extract>[0];

/** `open` is called again if GNU tar has to take over. */
export async function extractTar(open: () => Chunks, tree: Tree, options: TarOptions): Promise<void> {
  const writer = new TarWriter(tree, options);
  const parser = new TarParser(writer);
  if (await parser.run(open())) return;
  tree.context.killTools();
  const { extractWithHostTar } = await import("./tar-host");
  await extractWithHostTar(open, writer, parser.entriesDone);
}

/** Drives tar-stream, and stops it where it would go wrong: past the end marker, or at an entry that it misreads. */
class TarParser {
  entriesDone = 0;
  readonly #writer: TarWriter;
  readonly #window = new TarWindow();
  readonly #stream = extract(OPTIONS);
  #state: State = "parsing";
  #output: Output | undefined;
  #specialFile: Promise<void> | undefined;

  constructor(writer: TarWriter) {
    this.#writer = writer;
    this.#stream.on("entry", (header, content, next) => {
      this.#guard(() => this.#onEntry(header as ParsedHeader, content as unknown as NodeJS.ReadableStream, next));
    });
    this.#stream.on("error", () => this.#stop(this.#window.atEndMarker() ? "ended" : "unsure"));
  }

  /** False if the rest is for GNU tar. */
  async run(chunks: Chunks): Promise<boolean> {
    const { context } = this.#writer.tree;
    let padding = 0;
    try {
      for await (const chunk of chunks) {
        // What follows the end marker is read only so that the decompressor checks it.
        context.expectBytes(padding - CHUNK_SIZE);
        if (this.#state === "ended") padding += chunk.length;
        else await this.#feed(chunk);
        if (this.#state !== "parsing" && this.#state !== "ended") break;
      }
      if (typeof this.#state === "object") throw this.#state.error;
      if (!this.#window.startsLikeTar) throw damaged("It is not a tar archive.");
      if (this.#state !== "parsing") return this.#state === "ended";
      if (this.#window.endsCleanly()) return true;
      if (!this.#window.endsInZeros()) throw truncated();
      return false;
    } finally {
      this.#stop("ended");
      this.#output?.discard();
    }
  }

  /** Returns when all of the chunk is on disk: tar-stream does no I/O, so one turn of the event loop sees it through. */
  async #feed(chunk: Buffer): Promise<void> {
    this.#window.push(chunk);
    this.#stream.write(chunk);
    do {
      await this.#specialFile;
      await setImmediate();
    } while (this.#specialFile !== undefined && this.#state === "parsing");
    if (this.#window.atEndMarker()) this.#stop("ended");
    else if (this.#window.isOverfull()) this.#stop("unsure");
  }

  #onEntry(header: ParsedHeader, content: NodeJS.ReadableStream, next: () => void): void {
    if (this.#window.atEndMarker()) return this.#stop("ended");
    const entry = this.#window.hasGlobalSettings() ? undefined : toEntry(header);
    if (!entry) return this.#stop("unsure");
    this.#window.advance(header.byteOffset + Math.ceil(entry.size / BLOCK) * BLOCK);

    const begun = this.#writer.begin(entry);
    const output = (this.#output = begun instanceof Output ? begun : undefined);
    const done = (): void => {
      this.#output = this.#specialFile = undefined;
      if (output) this.#writer.tree.finishFile(output);
      this.entriesDone++;
      next();
    };
    if (begun instanceof Promise) {
      this.#specialFile = begun.then(done, (error: unknown) => this.#stop({ error }));
      return;
    }
    let left = entry.size;
    if (left === 0) return done();
    content.on("data", (chunk: Buffer) => {
      this.#guard(() => {
        output?.write(chunk);
        if ((left -= chunk.length) === 0) done();
      });
    });
  }

  #guard(step: () => void): void {
    try {
      if (this.#state === "parsing") step();
    } catch (error) {
      this.#stop({ error });
    }
  }

  #stop(state: State): void {
    if (this.#state === "parsing") this.#state = state;
    this.#stream.destroy();
  }
}

/** `undefined` for what tar-stream misreads: sparse files, pax names that are not UTF-8, and GNU's rarer types. */
function toEntry(header: ParsedHeader): TarEntry | undefined {
  const { pax, size } = header;
  const name = pax?.path ? toBytes(pax.path) : header.name;
  const target = pax?.linkpath ? toBytes(pax.linkpath) : (header.linkname ?? "");
  const kind = kindOf(header, name);
  const mtime = pax?.mtime ? parseSeconds(pax.mtime) : header.mtime.getTime() / 1000;
  if (!kind || !Number.isSafeInteger(size) || Number.isNaN(mtime + header.mode)) return undefined;
  if (size > 0 && kind !== "file" && header.type !== "directory") return undefined;
  if (pax && `${pax.path}${pax.linkpath}`.includes("\ufffd")) return undefined;
  if (pax && Object.keys(pax).some((key) => key.startsWith("GNU."))) return undefined;
  return { kind, name, target, size: kind === "file" ? size : 0, mode: header.mode, mtime };
}

function kindOf(header: ParsedHeader, name: string): TarEntry["kind"] | undefined {
  switch (header.type) {
    case "file":
    case "contiguous-file":
      return name.endsWith("/") ? "directory" : "file";
    case "directory":
      // A long name is cut to 100 bytes in the header, and one cut after a slash makes tar-stream see a folder.
      return name.endsWith("/") || name.length <= 100 ? "directory" : undefined;
    case "symlink":
    case "link":
      return header.type;
    case "fifo":
      return ["p"];
    case "character-device":
    case "block-device":
      return [header.type === "block-device" ? "b" : "c", String(header.devmajor), String(header.devminor)];
    default:
      return undefined;
  }
}
