// Package URLs, as ECMA-427 builds them. packageurl-js leaves a + as it is and encodes colons, which the standard forbids.

import type { PackageName } from "@bb-fetch2/fetcher-core";

const CASELESS_TYPES = ["bitbucket", "github", "pypi"];

export function purlOf({ type: givenType, name, version, qualifiers = {} }: PackageName): string {
  const type = /^[a-z][a-z\d.-]*$/i.test(givenType) ? givenType.toLowerCase() : "generic";
  const cased = CASELESS_TYPES.includes(type) ? name.toLowerCase() : name;
  const segments = (type === "pypi" ? cased.replaceAll("_", "-") : cased).split("/").filter(Boolean);
  const pairs = Object.entries(qualifiers)
    .flatMap(([key, value]) => (value && /^[a-z][\w.-]*$/i.test(key) ? [[key.toLowerCase(), value] as const] : []))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => `${key}=${encoded(value)}`);
  return [
    `pkg:${type}/${segments.map(encoded).join("/") || "unnamed"}`,
    version ? `@${encoded(version)}` : "",
    pairs.length > 0 ? `?${pairs.join("&")}` : "",
  ].join("");
}

function encoded(text: string): string {
  return text.replace(/[^\w.~:-]+/g, (run) => Buffer.from(run).toString("hex").toUpperCase().replace(/../g, "%$&"));
}
