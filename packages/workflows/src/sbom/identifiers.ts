import { basename } from "node:path";
import type { SourceUrl } from "@bb-fetch2/fetcher-core";
import { PackageURL } from "packageurl-js";

/** A package in the terms of a package URL. A name may have a namespace before it, with slashes. */
export interface PackageName {
  readonly type: string;
  readonly name: string;
  readonly version: string | undefined;
  readonly qualifiers?: Readonly<Record<string, string>>;
}

const ARCHIVE_ENDING = /\.(tar(\.\w+)?|tgz|tbz2?|txz|zip)$/;

export function purlOf({ type, name, version, qualifiers }: PackageName): string {
  const namespace = name.slice(0, Math.max(name.lastIndexOf("/"), 0));
  try {
    return new PackageURL(type, namespace || undefined, basename(name), version || undefined, qualifiers).toString();
  } catch {
    // Each ecosystem has rules of its own for names, which a private package need not keep.
    return new PackageURL("generic", undefined, name || "unnamed", version || undefined, qualifiers).toString();
  }
}

/** The package that the address of a download on a well-known service stands for. */
export function hostedPackageOf({ host, path }: SourceUrl, commit: string | undefined): PackageName | undefined {
  const [, npmName, , npmVersion] = /((?:@[^/]+\/)?([^/]+))\/-\/\2-(\d[^/]*)\.tgz$/.exec(path) ?? [];
  if (npmName) return { type: "npm", name: npmName, version: npmVersion };

  if (/^(files\.pythonhosted\.org|pypi\.(org|io|python\.org))$/i.test(host)) {
    const file = basename(path).replace(ARCHIVE_ENDING, "");
    const [, name, version] = (file.endsWith(".whl") ? /^([^-]+)-([^-]+)/ : /^(.+)-(v?\d[^-]*(?:-.*)?)$/).exec(file) ?? [];
    const project = /^\/packages\/source\/.\/([^/]+)\//.exec(path)?.[1] ?? name;
    return project && version ? { type: "pypi", name: project.replace(/[-_.]+/g, "-"), version } : undefined;
  }

  const [, name, rest = ""] = /^\/([^/]+\/[^/]+?)(?:\.git)?(?:\/+(.*))?$/.exec(path) ?? [];
  if (!name || !/^(www\.)?github\.com$/i.test(host)) return undefined;
  if (!rest) return { type: "github", name, version: commit };
  const [, tag, archive] = /^releases\/+download\/+(.+?)\/+[^/]+$|^archive\/(?:refs\/tags\/)?(.+)$/.exec(rest) ?? [];
  const version = tag ?? archive?.replace(ARCHIVE_ENDING, "");
  return version ? { type: "github", name, version } : undefined;
}

/**
 * A CPE 2.3 name for each entry of `CVE_PRODUCT`, which is `product` or `vendor:product`. A recipe does not say whether
 * it is an application or an operating system, so that part matches both.
 */
export function cpesOf(products: string, version: string): string[] {
  const escape = (text: string): string => text.toLowerCase().replace(/\s/g, "_").replace(/[^\w.-]/g, "\\$&") || "*";
  return (products.match(/\S+/g) ?? []).map((entry) => {
    const [, vendor = "", product = ""] = /^(?:([^:]*):)?(.*)$/.exec(entry) ?? [];
    const release = version.replace(/\+git.*/, "");
    return `cpe:2.3:*:${escape(vendor.replace(/^\*$/, ""))}:${escape(product)}:${escape(release)}:*:*:*:*:*:*:*`;
  });
}
