import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { BBFetchException } from "@bb-fetch2/errors";
import { decodeurl } from "@bb-fetch2/uri-parser";
import type { DecodedUrl } from "@bb-fetch2/uri-parser";
import { isFile } from "../files/is-file";
import type { Layout } from "../files/layout";
import { wordsOf } from "../recipes/words";

const SHOWN_LINES = 40;

/** One entry of `LIC_FILES_CHKSUM`, and what the patched tree has there. */
export interface LicenseFile {
  /** Expanded, with its parameters. */
  readonly url: string;
  /** `differs` also stands for an entry with no `md5=`, and `missing` for one that cannot be understood. */
  readonly status: "matches" | "differs" | "missing";
  /** Absolute. This, `md5` and `text` are absent where the status is `missing`. */
  readonly path?: string;
  /** The checksum that the text has. */
  readonly md5?: string;
  /** The lines from `beginline` to `endline`. Where they are not UTF-8, they are read as Latin-1. */
  readonly text?: string;
  /** Why the status is not `matches`. For `differs`, it has the text and the entry to paste. */
  readonly message?: string;
}

export function checkLicenseFiles(d: DataStore, layout: Layout): LicenseFile[] {
  if (d.getVar("LICENSE") === "CLOSED") return [];
  const written = wordsOf(d.getVar("LIC_FILES_CHKSUM", false));
  return wordsOf(d.getVar("LIC_FILES_CHKSUM")).map((url) => {
    // The entry to paste keeps its variables, so that it holds no path of this machine.
    const isSame = (word: string): boolean => /^file:[^@]*$/.test(word) && d.expand(word) === url;
    return check(url, () => written.find(isSame) ?? url, layout);
  });
}

function check(url: string, asWritten: () => string, layout: Layout): LicenseFile {
  const missing = (message: string): LicenseFile => ({ url, status: "missing", message });
  const { scheme, path: named = "", params = {} } = decoded(url);
  if (scheme !== "file") return missing("It is no file:// URL.");
  const [first, last] = [params.beginline ?? "0", params.endline ?? "0"];
  if (!/^\d+ \d+$/.test(`${first} ${last}`)) return missing("beginline and endline must be numbers of lines.");
  const path = isAbsolute(named) && !layout.owns(named) ? named : layout.find(named);
  if (!path) return missing(`${named} leads outside the tree.`);
  if (!isFile(path)) return missing(`There is no file ${named}.`);

  const lines = readFileSync(path, "latin1").split(/(?<=\n)/);
  const bytes = Buffer.from(lines.slice(Math.max(Number(first) - 1, 0), Number(last) || undefined).join(""), "latin1");
  const found = { path, md5: createHash("md5").update(bytes).digest("hex"), text: textOf(bytes) };
  if (params.md5 === found.md5) return { url, status: "matches", ...found };

  const entry = asWritten().replace(/;md5=[^;]*|;?$/, `;md5=${found.md5}`);
  const message = [
    params.md5 ? "The text does not have this checksum. It now reads:" : "There is no md5=. The text reads:",
    ...shortened(found.text.trimEnd().split(/\r?\n/)).map((line) => `  | ${line}`),
    "If LICENSE still describes it, write this in LIC_FILES_CHKSUM:",
    `  ${entry}`,
  ];
  return { url, status: "differs", ...found, message: message.join("\n") };
}

function decoded(url: string): Partial<DecodedUrl> {
  try {
    return decodeurl(url);
  } catch (error) {
    if (error instanceof BBFetchException) return {};
    throw error;
  }
}

export function textOf(bytes: Buffer): string {
  const text = bytes.toString();
  return Buffer.from(text).equals(bytes) ? text : bytes.toString("latin1");
}

function shortened(lines: readonly string[]): readonly string[] {
  if (lines.length <= SHOWN_LINES) return lines;
  const half = SHOWN_LINES / 2;
  return [...lines.slice(0, half), `[${lines.length - SHOWN_LINES} more lines]`, ...lines.slice(-half)];
}
