import { messageOf, ParameterError } from "@bb-fetch2/errors";
import type { BuildContents } from "../model";
import { order } from "../plain";
import { readCycloneDx } from "./cyclonedx-reader";
import type { Sbom } from "./cyclonedx-types";
import { MODEL_VERSION } from "./document";
import { assertContents } from "./shape";
import { readNotes } from "./spdx-notes";

/** The members of all formats by which one is known and read. */
interface Document {
  readonly bomFormat?: unknown;
  readonly annotations?: readonly { readonly comment?: unknown }[];
  readonly packages?: readonly Document[];
  readonly "@graph"?: readonly { readonly statement?: unknown }[];
}

export function readSbom(content: string | Uint8Array): BuildContents {
  const refusal = (reason: string, hint = "Write it again with bb-fetch2 sbom."): ParameterError =>
    new ParameterError(reason, { code: "SBOM_UNREADABLE", hint });
  let read: ReturnType<typeof readNotes>;
  try {
    read = readDocument((JSON.parse(textOf(content)) as Document | null) ?? {});
    if (read && read.model <= MODEL_VERSION) assertContents(read.contents);
  } catch (error) {
    throw refusal(`The SBOM is damaged, or is no JSON: ${messageOf(error)}`);
  }
  if (!read)
    throw refusal("It is no SBOM that bb-fetch2 wrote.", "Give its CycloneDX or SPDX file, as it was written.");
  if (!(read.model <= MODEL_VERSION))
    throw refusal("A later release of bb-fetch2 wrote the SBOM.", "Upgrade bb-fetch2.");
  const recipes = read.contents.recipes.map((recipe) => ({
    ...recipe,
    cves: recipe.cves.toSorted((a, b) => order(a.id, b.id)),
  }));
  return { ...read.contents, recipes };
}

function readDocument(document: Document): ReturnType<typeof readNotes> {
  if (document.bomFormat === "CycloneDX") return readCycloneDx(document as Sbom);
  const annotations = [document, ...(document.packages ?? [])].flatMap((one) => one.annotations ?? []);
  const texts = [
    ...annotations.map(({ comment }) => comment),
    ...(document["@graph"] ?? []).map(({ statement }) => statement),
  ];
  return readNotes(texts.filter((text) => typeof text === "string"));
}

/** An editor may add a byte order mark, and PowerShell's `>` writes UTF-16. */
function textOf(content: string | Uint8Array): string {
  if (typeof content === "string") return content.replace(/^\uFEFF/, "");
  const encoding = content[0] === 0xff ? "utf-16le" : content[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(content);
}
