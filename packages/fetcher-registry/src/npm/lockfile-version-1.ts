import { isRecord } from "../json";

const GIT_HOSTS: Readonly<Record<string, string>> = {
  github: "github.com",
  gitlab: "gitlab.com",
  bitbucket: "bitbucket.org",
  gist: "gist.github.com",
};

/** Turns the tree of `dependencies` in a lockfile of version 1 into the `packages` of the later versions. */
export function packagesOfVersion1(parent: Record<string, unknown>, folder = ""): Record<string, unknown> {
  const packages: Record<string, unknown> = {};
  for (const [name, fields] of Object.entries(isRecord(parent.dependencies) ? parent.dependencies : {})) {
    const location = `${folder}node_modules/${name}`;
    const own = isRecord(fields) ? fields : {};
    packages[location] = { ...own, inBundle: own.bundled, ...originOf(own.version) };
    Object.assign(packages, packagesOfVersion1(own, `${location}/`));
  }
  return packages;
}

/** For a package that is no release of its own name, `version` says where it comes from. */
function originOf(version: unknown): Record<string, unknown> {
  const [, kind, rest = ""] = /^([a-z+]+):(.*)$/.exec(typeof version === "string" ? version : "") ?? [];
  if (kind === undefined) return {};
  if (kind === "npm") return { version: rest.slice(rest.lastIndexOf("@") + 1) };
  if (kind === "file" && !rest.endsWith(".tgz")) return { link: true, resolved: rest };
  return { resolved: Object.hasOwn(GIT_HOSTS, kind) ? `git+https://${GIT_HOSTS[kind]}/${rest}` : version };
}
