const FIELD = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:([^]*)/;
const [LF, CR] = [10, 13];

export interface TidyHead {
  /** 0 where the first line has none, in which case `text` is unchanged. */
  readonly status: number;
  readonly text: string;
  /** How the body ends. `undefined`: with the connection. */
  readonly length?: number | "chunked";
  /** Why the body may not be the whole file. */
  readonly irregularity?: string;
}

/** Rewrites a reply's status line and header fields, one character for each byte, in the strict syntax. */
export function tidyHead(head: string): TidyHead {
  const [first = "", ...lines] = head.replace(/\r?\n[ \t]+/g, " ").split(/\r?\n/);
  const [, version, status, reason = ""] = /^HTTP(\S*)\s+([1-9]\d\d)(?!\d)([^]*)/i.exec(first) ?? [];
  if (!status) return { status: 0, text: head };

  const fields: string[] = [];
  const lengths: string[] = [];
  // A proxy may repeat this field, without coding the body twice.
  const codings = new Set<string>();
  for (const line of lines) {
    const [, name, written = ""] = FIELD.exec(line) ?? [];
    const value = printable(written);
    switch (name?.toLowerCase()) {
      case "content-length":
        lengths.push(...value.split(",").map(printable));
        break;
      case "transfer-encoding":
        codings.add(value.toLowerCase());
        break;
      case "upgrade":
      case undefined:
        break;
      default:
        fields.push(`${name}: ${value}`);
    }
  }

  const { length, irregularity } = framingOf(lengths, [...codings].join().split(",").map(printable));
  // The capital turns off node-fetch's own test for a cut chunked reply, which fails sound ones. Node's parser has one.
  if (length === "chunked") fields.push("Transfer-Encoding: Chunked");
  else if (length !== undefined) fields.push(`Content-Length: ${length}`);
  const statusLine = `HTTP/1.${/^\/(1\.[1-9]|[2-9])/.test(version ?? "") ? 1 : 0} ${status} ${printable(reason)}`;
  return { status: Number(status), text: [statusLine, ...fields, "", ""].join("\r\n"), length, irregularity };
}

/** By RFC 9112, 6.3. We ask for no transfer coding, so only one layer of chunks is undone. */
function framingOf(lengths: string[], codings: string[]): Pick<TidyHead, "length" | "irregularity"> {
  const chunks = codings.lastIndexOf("chunked");
  const other = codings.find((coding, index) => index !== chunks && !/^(identity|)$/.test(coding));
  const coded = other && `The reply has the extra transfer coding "${other}", so its bytes are not the file's.`;
  if (chunks >= 0) return { length: "chunked", irregularity: coded };
  const numbers = lengths.map((text) => Number(/^\+?(\d+)( bytes)?$/.exec(text)?.[1]));
  const invalid = lengths.find((_, index) => !Number.isSafeInteger(numbers[index]));
  const [length, otherLength] = new Set(numbers.filter(Number.isSafeInteger));
  if (invalid !== undefined)
    return { length, irregularity: `The reply's length, "${invalid}", is no number of bytes.` };
  const twice =
    otherLength === undefined ? undefined : `The reply gives two lengths, ${length} and ${otherLength} bytes.`;
  return { length, irregularity: coded ?? twice };
}

/** The offset after the first empty line. */
export function endOfHead(bytes: Buffer, start: number): number | undefined {
  for (let at = bytes.indexOf(LF, start); at >= 0; at = bytes.indexOf(LF, at + 1)) {
    const next = bytes[at + 1] === CR ? at + 2 : at + 1;
    if (bytes[next] === LF) return next + 1;
  }
  return undefined;
}

function printable(text: string): string {
  return text.replace(/[^\t -~\x80-\xff]/g, " ").replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "");
}
