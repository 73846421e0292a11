// An SBOM may have met an editor or another tool, so what is read from one is checked before it is trusted.
import type { BuildContents } from "../model";

/** A type's name or a pattern, a list of one shape, or members. A key that ends in `?` is optional, and `*` is every key. */
type Shape = "string" | "boolean" | RegExp | readonly [Shape] | { readonly [key: string]: Shape };

const TEXT = "string";
const SOURCE: Shape = {
  kind: /^(local|file|repository)$/,
  name: TEXT,
  ...optional(TEXT, "version purl url revision"),
  checksums: { "*": TEXT },
  parameters: { "*": TEXT },
  "floating?": "boolean",
  "patch?": { isBackport: "boolean", cves: [TEXT] },
};
const RECIPE: Shape = {
  id: TEXT,
  name: TEXT,
  version: TEXT,
  purl: TEXT,
  ...optional(TEXT, "epoch undatedVersion file variant multiconfig summary homepage license"),
  ...optional("boolean", "isVersionIncomplete isHostTool isLocalTree"),
  packageLicenses: { "*": TEXT },
  cpes: [TEXT],
  sources: [SOURCE],
  cves: [
    {
      id: TEXT,
      status: /^(fixed|not-affected|affected|unknown)$/,
      detail: TEXT,
      ...optional(TEXT, "reason justification"),
    },
  ],
  networkTasks: [TEXT],
  dependsOn: [TEXT],
  "unknown?": [TEXT],
};
const CONTENTS: Shape = {
  targets: [TEXT],
  ...optional(TEXT, "machine distro"),
  layers: [{ name: TEXT, ...optional(TEXT, "remote commit"), "modified?": "boolean" }],
  recipes: [RECIPE],
  "gapCodes?": [TEXT],
  "unknown?": [TEXT],
};

/** Throws a `TypeError` that names the first fault. */
export function assertContents(contents: BuildContents): void {
  check(contents, CONTENTS, "contents");
  const ids = new Set(contents.recipes.map(({ id }) => id));
  const missing = [contents.targets, ...contents.recipes.map(({ dependsOn }) => dependsOn)]
    .flat()
    .find((id) => !ids.has(id));
  if (missing !== undefined) throw new TypeError(`${missing} is needed, but not listed.`);
}

function optional(shape: Shape, keys: string): Record<string, Shape> {
  return Object.fromEntries(keys.split(" ").map((key) => [`${key}?`, shape]));
}

function check(value: unknown, shape: Shape, path: string): void {
  const wrong = (): never => {
    throw new TypeError(`${path} is missing or wrong.`);
  };
  if (typeof shape === "string") return typeof value === shape ? undefined : wrong();
  if (shape instanceof RegExp) return typeof value === "string" && shape.test(value) ? undefined : wrong();
  if (typeof value !== "object" || value === null || Array.isArray(value) !== Array.isArray(shape)) return wrong();
  const members = value as Record<string, unknown>;
  for (const [key, inner] of Object.entries<Shape>(shape)) {
    const names = key === "*" || key === "0" ? Object.keys(members) : [key.replace("?", "")];
    for (const name of names)
      if (members[name] !== undefined || !key.endsWith("?")) check(members[name], inner, `${path}.${name}`);
  }
}
