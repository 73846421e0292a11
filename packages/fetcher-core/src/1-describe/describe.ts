import { resolve } from "node:path";
import { isPrivate, isWithin } from "@bb-fetch2/dl-dir";
import { BBFetchException, didYouMean, MissingParameterError, NoMethodError, ParameterError } from "@bb-fetch2/errors";
import { releaseOf } from "@bb-fetch2/releases";
import type { DescribeContext } from "../contract/context";
import type { Fetcher } from "../contract/fetcher";
import { joinInside } from "../contract/join-inside";
import type { Description, Source, SourceUrl } from "../contract/source";
import type { Operation } from "../operation/operation";
import { SourceContext } from "../operation/source-context";
import { expectedChecksums } from "./checksums";
import type { DescribedSource, NamedRevision } from "./described-source";
import { revisionOf } from "./revisions";
import { mistypedParameterAdvice, parseSourceUrl, semicolonInQueryAdvice, usesNetworkByDefault } from "./source-url";

/** Describes a URL of the recipe, or one that another source depends on. */
export async function describe(op: Operation, given: string, isDependency = false): Promise<DescribedSource> {
  // A dependency's URL comes from downloaded content, which must not be able to read the recipe's variables.
  const url = parseSourceUrl(isDependency ? given : op.d.expand(given).trim(), releaseOf(op.d));
  const fetcher = fetcherFor(op, url);
  const recipe = isDependency ? undefined : op.d;
  const advice = semicolonInQueryAdvice(url, fetcher);
  if (advice) op.warn(given, "SEMICOLON_IN_QUERY", advice);
  const mistyped = mistypedParameterAdvice(url, fetcher);
  if (mistyped) op.warn(given, "UNKNOWN_PARAMETER", mistyped);
  if (url.params.proto) op.warn(given, "OLD_SYNTAX", "proto= is the old spelling of protocol=.");

  const revisions: NamedRevision[] = [];
  const own = await ask(new SourceContext(op, given, url), fetcher, url, async (of, request) => {
    const found = await revisionOf(op, of, request, recipe);
    revisions.push(found);
    return found.revision;
  });
  const description = url.params.localpath && !isDependency ? moved(op, own, url.params.localpath) : own;
  return {
    given,
    localpath: localpathOf(op, description),
    checksums: expectedChecksums(url, own, recipe),
    revision: description.revision ?? revisions[0]?.revision,
    mirrorTarballs: (description.kind === "repository" && description.mirrorTarballs) || [],
    revisions,
    isDependency,
    // Last, since V8 gives each object that starts with a spread and goes on a shape of its own, which slows all its readers.
    ...common(url, fetcher, description),
  };
}

/** Describes a URL as if its revision, and each variable in it that is not set, had this value. */
export async function describeAssuming(op: Operation, given: string, value: string): Promise<DescribedSource> {
  const text = op.d.expand(given).trim();
  const url = parseSourceUrl(text.replace(/\$\{[^{}]*\}/g, () => value), releaseOf(op.d));
  const fetcher = fetcherFor(op, url);
  const context = new SourceContext(op, given, url, { quiet: true });
  const own = await ask(context, fetcher, url, () => Promise.resolve(value));
  const description = url.params.localpath ? moved(op, own, url.params.localpath) : own;
  return {
    given,
    localpath: localpathOf(op, description),
    checksums: {},
    revision: value,
    mirrorTarballs: (description.kind === "repository" && description.mirrorTarballs) || [],
    revisions: [],
    isDependency: false,
    ...common(url, fetcher, description),
  };
}

/** Describes the URL of a mirror as a way to the source that is wanted. */
export async function describeMirror(op: Operation, text: string, wanted: DescribedSource): Promise<DescribedSource> {
  const url = parseSourceUrl(text);
  const fetcher = fetcherFor(op, url);
  const context = new SourceContext(op, wanted.given, url, { quiet: true });
  const description = await ask(context, fetcher, url, revisionsOf(wanted));
  const localpath = description.kind === "local" ? localpathOf(op, description) : wanted.localpath;
  return { ...wanted, ...common(url, fetcher, description), localpath };
}

/** The names that a source has on master and without layers, where its own release gives it others. */
export async function namesOnMaster(
  op: Operation,
  source: DescribedSource,
): Promise<Pick<Source, "localpath" | "mirrorTarballs"> | undefined> {
  const { text, params } = source.url;
  if (!releaseOf(op.d)?.urlsAsWritten || source.description.kind === "local" || params.localpath) return undefined;
  // A dependency's name is chosen by the source that lists it, so only that can say what the other one is.
  if (source.isDependency && params.masterfilename)
    return { localpath: joinInside(op.dlDir, params.masterfilename), mirrorTarballs: [] };
  const url = parseSourceUrl(text);
  const d = op.d.createCopy();
  d.delVar("BB_VERSION");
  const context = Object.assign(new SourceContext(op, source.given, url, { quiet: true }), { d });
  try {
    const description = await ask(context, source.fetcher, url, revisionsOf(source));
    const localpath = localpathOf(op, description);
    const mirrorTarballs = (description.kind === "repository" && description.mirrorTarballs) || [];
    const same = localpath === source.localpath && mirrorTarballs.join() === source.mirrorTarballs.join();
    return same ? undefined : { localpath, mirrorTarballs };
  } catch (error) {
    // Nothing can have been stored for a URL that master refuses.
    if (error instanceof BBFetchException) return undefined;
    throw error;
  }
}

/** Answers a fetcher with the revisions that a source has been found to have. */
function revisionsOf(wanted: DescribedSource): DescribeContext["revision"] {
  return (url, { name = url.params.name }) => {
    const revision = wanted.revisions.find((known) => known.name === name)?.revision ?? wanted.revision;
    if (revision !== undefined) return Promise.resolve(revision);
    throw new ParameterError(`A ${url.scheme}:// URL needs a revision, which a ${wanted.url.scheme}:// source lacks.`);
  };
}

function fetcherFor(op: Operation, url: SourceUrl): Fetcher {
  const { fetchers } = op.session;
  const fetcher = fetchers.find(({ schemes }) => schemes.includes(url.scheme));
  if (fetcher) return fetcher;
  const known = [...new Set(fetchers.flatMap(({ schemes }) => schemes))].sort();
  const transport = /^git\+(\w+)$/.exec(url.scheme)?.[1];
  throw new NoMethodError(`No fetcher handles ${url.scheme}://.`, {
    url: url.text,
    hint: transport
      ? `Write git://${url.host}${url.path};protocol=${transport};branch=<branch>.`
      : `${didYouMean(url.scheme, known)}The known schemes are ${known.join(", ")}. Add your own with defineFetcher and the option fetchers, or with --fetcher.`,
  });
}

async function ask(
  context: SourceContext,
  fetcher: Fetcher,
  url: SourceUrl,
  revision: DescribeContext["revision"],
): Promise<Description> {
  for (const [name, { required, description }] of Object.entries(fetcher.parameters)) {
    if (!required || url.params[name]) continue;
    const hint = `Add ;${name}= to the URL. ${description}`;
    throw new MissingParameterError(`The parameter "${name}" is missing.`, { url: url.text, hint });
  }
  const description = await context.during(async () => fetcher.describe(url, Object.assign(context, { revision })));
  if (description.kind === "repository" && !fetcher.repository) {
    throw new ParameterError(`The ${url.scheme} fetcher describes a repository, but has no "repository" functions.`);
  }
  return description;
}

function common(
  url: SourceUrl,
  fetcher: Fetcher,
  description: Description,
): Pick<DescribedSource, "url" | "fetcher" | "description" | "details" | "remote" | "usesNetwork"> {
  const usesNetwork = description.usesNetwork ?? (description.kind !== "local" && usesNetworkByDefault(url));
  return {
    url,
    fetcher,
    description,
    details: description.details,
    remote: description.remote ?? url.text,
    usesNetwork,
  };
}

/** Applies `localpath=`. A path outside `DL_DIR` is only ever read. */
function moved(op: Operation, description: Description, localpath: string): Description {
  const path = resolve(op.dlDir, localpath);
  const readOnly = description.kind === "local" || !isWithin(op.dlDir, path);
  return readOnly
    ? { ...description, kind: "local", localfile: path }
    : { ...description, folder: op.dlDir, localfile: path };
}

function localpathOf(op: Operation, { kind, folder, localfile }: Description): string {
  if (kind === "local") return resolve(localfile);
  const localpath = joinInside(folder ?? op.dlDir, localfile);
  if (!isPrivate(op.dlDir, localpath)) return localpath;
  throw new ParameterError(`"${localfile}" is in the folder that bb-fetch2 keeps for itself.`, {
    code: "PATH_ESCAPE",
    hint: "Choose another name.",
  });
}
