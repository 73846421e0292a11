import { basename } from "node:path";
import type { PackageName, SourceUrl } from "@bb-fetch2/fetcher-core";

const ARCHIVE_ENDING = /\.(tar(\.\w+)?|tgz|tbz2?|txz|zip)$/;
const PUBLIC_REGISTRIES = /^\w+:\/\/((static\.)?crates\.io|registry\.(npmjs\.(org|com)|yarnpkg\.com))(\/|$)/i;

/** The package that the address of a download on a well-known service stands for. */
export function hostedPackageOf({ host, path }: SourceUrl, commit: string | undefined): PackageName | undefined {
  const [, npmName, , npmVersion] = /((?:@[^/]+\/)?([^/]+))\/-\/(?:@[^/]+\/)?\2-(\d[^/]*)\.tgz$/.exec(path) ?? [];
  if (npmName) return { type: "npm", name: npmName, version: npmVersion };
  if (/^(files\.pythonhosted\.org|pypi\.(org|io|python\.org))$/i.test(host)) return pypiPackageOf(path);
  return /^((www|codeload)\.)?github\.com$/i.test(host) ? githubPackageOf(path, commit) : undefined;
}

/**
 * Adds the registry to a crate or an npm package that is not from the public one, where the same name is another package.
 *
 * @param address what is downloaded, without a login.
 */
export function withRegistry(named: PackageName, address: string | undefined): PackageName {
  if (!address || PUBLIC_REGISTRIES.test(address)) return named;
  const ending = { cargo: /(\/[^/]+){2}\/download$/, npm: /\/(@[^/]+\/)?[^/]+\/-\/.*/ }[named.type];
  if (!ending?.test(address)) return named;
  return { ...named, qualifiers: { repository_url: address.replace(ending, ""), ...named.qualifiers } };
}

function pypiPackageOf(path: string): PackageName | undefined {
  const file = basename(path).replace(ARCHIVE_ENDING, "");
  const [, name, version] =
    (file.endsWith(".whl") ? /^([^-]+)-([^-]+)/ : /^(.+)-(v?\d[^-]*(?:-.*)?)$/).exec(file) ?? [];
  const project = /^\/packages\/source\/.\/([^/]+)\//.exec(path)?.[1] ?? name;
  return project && version ? { type: "pypi", name: project.replace(/[-_.]+/g, "-"), version } : undefined;
}

function githubPackageOf(path: string, commit: string | undefined): PackageName | undefined {
  const [, name, rest = ""] = /^\/([^/]+\/[^/]+?)(?:\.git)?(?:\/(.*))?$/.exec(path.replace(/\/+/g, "/")) ?? [];
  if (!name) return undefined;
  if (!rest) return { type: "github", name, version: commit };
  const [, tag] = /^releases\/download\/(.+)\/[^/]+$/.exec(rest) ?? [];
  const [, way, ref] = /^(archive|tarball|zipball|tar\.gz|zip)\/(?:refs\/(?:tags|heads)\/)?(.+)$/.exec(rest) ?? [];
  const version = tag ?? (ref && way === "archive" ? archivedRef(ref.replace(ARCHIVE_ENDING, ""), name) : ref);
  return version ? { type: "github", name, version } : undefined;
}

/** GitHub serves both `v1.0/tool-1.0`, where the rest only names the file, and `release/1.0`, which is one tag. */
function archivedRef(text: string, repository: string): string {
  const [, folder = "", file = ""] = /^(.+)\/([^/]+)$/.exec(text) ?? [];
  const namesFile = /\d/.test(folder) || file.toLowerCase().startsWith(basename(repository).toLowerCase());
  return folder && namesFile ? folder : text;
}
