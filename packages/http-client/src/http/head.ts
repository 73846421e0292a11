const FIELD = /^([\w!#$%&'*+.^`|~-]+)[ \t]*:([^]*)/;

export interface TidyHead {
  /** 0 where the first line has none, in which case `text` is unchanged. */
  readonly status: number;
  readonly text: string;
  readonly chunked?: boolean;
  /** Why the body may not be the whole file. */
  readonly irregularity?: string;
}

/** Rewrites a reply's status line and header fields, one character for each byte, in the strict syntax. */
export function tidyHead(head: string): TidyHead {
  const [first = "", ...lines] = head.replace(/\r?\n[ \t]+/g, " ").split(/\r?\n/);
  const [, version, status, reason = ""] = /^HTTP(\S*)\s+([1-9]\d\d)(?!\d)([^]*)/i.exec(first) ?? [];
  if (!status) return { status: 0, text: head };

  const fields: string[] = [];
  const lengths = new Set<number>();
  let chunked = false;
  for (const line of lines) {
    const [, name, written = ""] = FIELD.exec(line) ?? [];
    const value = printable(written);
    switch (name?.toLowerCase()) {
      case "content-length":
        for (const part of value.split(",")) lengths.add(Number(/^\s*\+?(\d+)/.exec(part)?.[1]));
        break;
      case "transfer-encoding":
        chunked ||= /\bchunked\b/i.test(value);
        break;
      case "upgrade":
      case undefined:
        break;
      default:
        fields.push(`${name}: ${value}`);
    }
  }

  const [length, otherLength] = chunked ? [] : [...lengths].filter(Number.isSafeInteger);
  if (chunked) fields.push("Transfer-Encoding: chunked");
  if (length !== undefined) fields.push(`Content-Length: ${length}`);
  const statusLine = `HTTP/1.${/^\/(1\.[1-9]|[2-9])/.test(version ?? "") ? 1 : 0} ${status} ${printable(reason)}`;
  return {
    status: Number(status),
    chunked,
    text: [statusLine, ...fields, "", ""].join("\r\n"),
    irregularity:
      otherLength === undefined ? undefined : `The reply gives two lengths, ${length} and ${otherLength} bytes.`,
  };
}

function printable(text: string): string {
  return text.replace(/[^\t -~\x80-\xff]/g, " ").replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, "");
}
