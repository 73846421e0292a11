// What the writers of all formats share.
import { createHash } from "node:crypto";
import { ParameterError } from "@bb-fetch2/errors";
import { version } from "../../../../package.json";
import type { BuildContents, CveStatement, ListedRecipe } from "../model";
import { groupBy, order } from "../plain";

export const TOOL = { name: "bb-fetch2", version };
/** Rises when an earlier release could no longer read what is written. The first release wrote no such number. */
export const MODEL_VERSION = 2;

/** What a document says about itself. */
export interface DocumentOptions {
  /** Default: `SOURCE_DATE_EPOCH` of the environment, else now. */
  readonly timestamp?: Date;
  /** The organisation that supplies the product. */
  readonly supplier?: string;
}

export interface Header {
  /** Names the targets. */
  readonly title: string;
  readonly timestamp: string;
  readonly supplier: string | undefined;
  readonly uuid: string;
}

/** A statement, with all recipes that make it. */
export interface SharedStatement {
  readonly statement: CveStatement;
  readonly recipes: readonly ListedRecipe[];
}

export function headerOf(contents: BuildContents, format: string, options: DocumentOptions): Header {
  const timestamp = (options.timestamp ?? defaultTimestamp()).toISOString().replace(/\.\d+Z$/, "Z");
  const supplier = options.supplier?.replace(/\s+/g, " ").trim() || undefined;
  const names = contents.targets.filter((id) => !id.startsWith("host:"));
  const title = names.length > 8 || names.length === 0 ? `${names.length} targets` : names.join(" ");
  // A UUID of version 8 is the kind for a hash of one's own, so that the same content has the same number.
  const hex = createHash("sha256")
    .update(JSON.stringify([TOOL, format, timestamp, supplier, contents]))
    .digest("hex");
  return { title, timestamp, supplier, uuid: hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-8$3-8$4-$5") };
}

/** A status in the configuration holds for every recipe, so each distinct statement is written once. */
export function sharedStatements(
  recipes: readonly ListedRecipe[],
  distinguish: (recipe: ListedRecipe, statement: CveStatement) => unknown = () => "",
): SharedStatement[] {
  const all = recipes.flatMap((recipe) => recipe.cves.map((statement) => ({ recipe, statement })));
  const groups = groupBy(all, ({ recipe, statement }) => {
    const { id, status, detail, reason, justification } = statement;
    return JSON.stringify([id, status, detail, reason, justification, distinguish(recipe, statement)]);
  });
  return [...groups]
    .sort(([a], [b]) => order(a, b))
    .map(([, group]) => ({ statement: group[0].statement, recipes: group.map(({ recipe }) => recipe) }));
}

/** As `CVE_STATUS` has it. */
export function statusText({ detail, reason }: CveStatement): string {
  return reason ? `${detail}: ${reason}` : detail;
}

/** Why a product is not affected, as SPDX 3 spells the reasons of VEX. */
export function justificationOf({ status, detail, justification }: CveStatement): string | undefined {
  if (status !== "not-affected") return undefined;
  const usual = /^not-applicable-(config|platform)$/.test(detail) ? "vulnerableCodeNotPresent" : undefined;
  return JUSTIFICATIONS.find((known) => known === justification) ?? usual;
}

const JUSTIFICATIONS = [
  "componentNotPresent",
  "vulnerableCodeNotPresent",
  "vulnerableCodeNotInExecutePath",
  "vulnerableCodeCannotBeControlledByAdversary",
  "inlineMitigationsAlreadyExist",
];

/** VEX demands one for an affected product. */
export const NO_ACTION = "The layers name no remedy.";

/** Those of the checksums that every format has a name for. */
export function standardChecksums(checksums: Readonly<Record<string, string>>): [digest: string, hex: string][] {
  return Object.entries(checksums).filter(([digest]) => /^(md5|sha(1|256|384|512))$/.test(digest));
}

function defaultTimestamp(): Date {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return new Date();
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw new ParameterError(`SOURCE_DATE_EPOCH is "${seconds}", which is not a time.`, {
    hint: "Give the seconds since 1970, as git log -1 --format=%ct prints them.",
  });
}
