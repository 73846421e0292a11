import { basename, isAbsolute, join } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { DescribeContext, Description, SourceUrl } from "@bb-fetch2/fetcher-core";
import { releaseOf } from "@bb-fetch2/releases";
import { quotePath } from "@bb-fetch2/uri-parser";
import type { GitDetails, Head, Remote, Shallow } from "./details";

const PROTOCOLS = ["git", "file", "ssh", "http", "https", "rsync"];
const FULL_HASH = /^([0-9a-f]{40}|[0-9a-f]{64})$/;

export async function describeGit(url: SourceUrl, context: DescribeContext): Promise<Description<GitDetails>> {
  const { d } = context;
  const { params } = url;
  const remote = remoteOf(url, context);
  const heads = await headsOf(url, remote, context);
  const release = releaseOf(d);
  const tag =
    params.tag && !release?.tagIsRevision
      ? `refs/tags/${refName("tag", params.tag).replace(/^refs\/tags\//, "")}`
      : undefined;
  const rebaseable = params.rebaseable === "1";
  const bare = params.bareclone === "1";
  const annex = url.scheme === "gitannex";
  const shallow = annex ? undefined : shallowOf(heads, tag, context);

  const path = (url.pathWithQuery ?? url.path).replace(/[/*]/g, ".");
  const place = url.host.replaceAll(":", ".") + path.replace(release?.parenthesesInCloneNames ? / /g : /[ ()]/g, "_");
  const name = [place.replace(/^\./, ""), ...(rebaseable ? heads.map(({ revision }) => revision) : [])].join("_");
  const details: GitDetails = {
    remote,
    heads,
    tag,
    shallow,
    writeTarball: rebaseable || (d.getVar("BB_GENERATE_MIRROR_TARBALLS") || "0") !== "0",
    lfs: (params.lfs ?? "1") === "1",
    annex,
    bare,
    checkout: !bare && params.nocheckout !== "1",
    subpath: params.subpath?.replace(/^(\.?\/)+|\/+$/g, "") || undefined,
    destination: destinationOf(url, context),
  };
  return {
    kind: "repository",
    folder: d.getVar("GITDIR") || join(context.dlDir, "git2"),
    localfile: name,
    mirrorTarballs: [...(shallow ? [shallowName(url.scheme, name, details, shallow)] : []), `git2_${name}.tar.gz`],
    usesNetwork: remote.protocol !== "file",
    unpacksInto: details.destination,
    details,
  };
}

function remoteOf({ host, path, user, password, params }: SourceUrl, context: DescribeContext): Remote {
  let protocol = params.protocol ?? (host ? "git" : "file");
  if (protocol === "git" && host === "github.com") {
    context.warn("OLD_SYNTAX", "github.com has closed git's own port, so https is used. Add ;protocol=https.");
    protocol = "https";
  }
  if (!PROTOCOLS.includes(protocol)) {
    throw new ParameterError(`git cannot use protocol=${protocol}.`, { hint: `Use one of ${PROTOCOLS.join(", ")}.` });
  }
  if (params.usehead === "1" && protocol !== "file") {
    throw new ParameterError("usehead=1 is for a repository on this machine.", {
      hint: "Add ;protocol=file, or name a branch= in its place.",
    });
  }
  const byHelper = password && protocol.startsWith("http");
  const login = user && !byHelper && protocol !== "file" ? `${encodeURIComponent(user)}@` : "";
  const address = `${protocol}://${login}${host}${quotePath(path)}`;
  // The parameter names the host, since a mirror's URL inherits it.
  const isRelative = protocol === "ssh" && params.homeon === host;
  return {
    protocol,
    address,
    user,
    password,
    ...(isRelative && { scpAddress: `${user && `${user}@`}${host}:${path.slice(1)}` }),
  };
}

async function headsOf(url: SourceUrl, remote: Remote, context: DescribeContext): Promise<GitDetails["heads"]> {
  const { params } = url;
  const usehead = params.usehead === "1";
  const nobranch = usehead || params.nobranch === "1";
  const names = (params.name ?? "default").split(",");
  const branches = names.length > 1 ? (params.branch ?? "").split(",") : [params.branch ?? ""];
  if (names.length > 1 && !releaseOf(context.d)?.severalGitNames)
    context.warn("OLD_SYNTAX", "BitBake 2.19 takes only one name in a URL.");
  if (!params.branch && !nobranch) {
    context.warn("OLD_SYNTAX", "There is no branch=, so master is used. BitBake 2.19 needs branch= or nobranch=1.");
  } else if (params.branch && branches.length !== names.length) {
    throw new ParameterError(`The URL has ${names.length} names, and branch= lists ${branches.length}.`, {
      hint: "Give one branch for each name, as in name=a,b;branch=x,y.",
    });
  }

  const heads: Head[] = [];
  for (const [index, name] of names.entries()) {
    const written = branches[index];
    const branch = written ? refName("branch", written) : nobranch ? undefined : "master";
    const revision = await context.revision(url, {
      name,
      isFixed: (text) => FULL_HASH.test(text),
      usesNetwork: remote.protocol !== "file",
      latest: async (ref) =>
        (await import("./remote-refs")).resolveRef(remote, ref ?? (usehead ? "HEAD" : (branch ?? "HEAD")), context),
    });
    heads.push({ name, revision, branch: nobranch ? undefined : branch, depth: depthOf(name, context) });
  }
  return heads as [Head, ...Head[]];
}

function depthOf(name: string, { d }: DescribeContext): number {
  const variable = [`BB_GIT_SHALLOW_DEPTH_${name}`, "BB_GIT_SHALLOW_DEPTH"].find((key) => d.getVar(key) !== undefined);
  const depth = variable ? (d.getVar(variable) ?? "").trim() : "1";
  if (/^\d*$/.test(depth)) return Number(depth);
  throw new ParameterError(`${variable} is "${depth}".`, { hint: "Give a number of commits, or 0 for all." });
}

function shallowOf(heads: readonly Head[], tag: string | undefined, { d }: DescribeContext): Shallow | undefined {
  if (d.getVar("BB_GIT_SHALLOW") !== "1") return undefined;
  const refs = (variable: string, value = d.getVar(variable)): string[] =>
    (value ?? "").split(/\s+/).flatMap((ref) => (ref ? [refName(variable, ref)] : []));
  const excluded = heads.flatMap(({ name }) =>
    refs("BB_GIT_SHALLOW_REVS", d.getVar(`BB_GIT_SHALLOW_REVS_${name}`) ?? d.getVar("BB_GIT_SHALLOW_REVS")),
  );
  if (excluded.length === 0 && heads.every(({ depth }) => depth === 0)) return undefined;
  const generate = d.getVar("BB_GENERATE_SHALLOW_TARBALLS") || d.getVar("BB_GENERATE_MIRROR_TARBALLS") || "0";
  const extraRefs = [...refs("BB_GIT_SHALLOW_EXTRA_REFS"), ...(tag ? [tag] : [])];
  return { excluded, extraRefs, writeTarball: generate !== "0" };
}

function shallowName(scheme: string, name: string, { heads, bare }: GitDetails, shallow: Shallow): string {
  const byName = heads.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const refs = [
    ...heads.flatMap(({ branch }) => branch ?? []),
    ...shallow.extraRefs.map((ref) => ref.replaceAll("refs/heads/", "").replaceAll("*", "ALL")),
  ];
  const parts = [
    `${scheme}shallow`,
    name,
    ...(bare ? ["bare"] : []),
    ...shallow.excluded.toSorted(),
    ...byName.map(({ revision, depth }) => revision.slice(0, 7) + (depth ? `-${depth}` : "")),
    ...refs.sort(),
  ];
  return `${parts.join("_").replaceAll("/", ".")}.tar.gz`;
}

function destinationOf({ params: { subdir, subpath, destsuffix } }: SourceUrl, { d }: DescribeContext): string {
  const configured = releaseOf(d)?.gitDefaultDestsuffix === false ? undefined : d.getVar("BB_GIT_DEFAULT_DESTSUFFIX");
  const usual = subpath ? basename(subpath) : configured || "git";
  const suffix = destsuffix ?? (subdir ? "" : usual);
  return isAbsolute(suffix) ? suffix : join(subdir ?? "", suffix);
}

/** Refuses what git would read as an option, a refspec or a revision expression. */
function refName(what: string, name: string): string {
  if (!/^[-+]|[\s:^~?[\\]|\.\.|@\{/.test(name)) return name;
  throw new ParameterError(`"${name}" in ${what} is not the name of a git ref.`, {
    hint: "Write it as git branch or git tag lists it.",
  });
}
