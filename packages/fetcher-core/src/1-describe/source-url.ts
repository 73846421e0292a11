import { didYouMean, MalformedUrl } from "@bb-fetch2/errors";
import type { Release } from "@bb-fetch2/releases";
import { decodeurl, unquote } from "@bb-fetch2/uri-parser";
import type { Fetcher } from "../contract/fetcher";
import type { SourceUrl } from "../contract/source";

/** Parameters that the core, or a layer's own classes, read for any scheme. */
const COMMON_PARAMETERS =
  `name subdir unpack striplevel dos extract basepath localpath user pswd proto apply patchdir type
  mindate maxdate minrev maxrev notrev minver maxver md5sum sha1sum sha256sum sha384sum sha512sum`.split(/\s+/);

/** Splits a URL whose variables have been expanded. */
export function parseSourceUrl(text: string, release?: Release): SourceUrl {
  const unset = /\$\{[^\s{}]+\}/.exec(text);
  if (unset) throw unsetVariable(unset[0], text);
  const decoded = decodeurl(text);
  const { params } = decoded;
  const written = release?.urlsAsWritten ? asWritten(text, decoded.scheme) : {};
  // eslint-disable-next-line no-control-regex
  if (/[\0-\x1f]/.test(text + decoded.path + (written.pathWithQuery ?? written.path ?? "")))
    throw new MalformedUrl("The URL holds a control character.", JSON.stringify(text));
  if (decoded.host.startsWith("-") || unquote(decoded.user || (params.user ?? "")).startsWith("-")) {
    throw new MalformedUrl('A host or user name cannot start with "-": a tool would take it for an option.', text);
  }
  return {
    text,
    ...decoded,
    ...written,
    user: unquote(decoded.user) || (params.user ?? ""),
    password: unquote(decoded.password) || (params.pswd ?? ""),
    params: params.proto && !params.protocol ? { ...params, protocol: params.proto } : params,
  };
}

/** The parts that an older BitBake reads otherwise. To it, `?` and `#` are characters of a path like any other. */
function asWritten(text: string, scheme: string): Partial<SourceUrl> {
  const location = /^[^:]*:\/\/([^;]*)/.exec(text)?.[1];
  if (location === undefined) return {};
  if (scheme === "file") return { path: unquote(location), query: undefined };
  const [, host = "", path = ""] = /^(?:[^/?#]*@)?([^/?#]*)(.*)$/.exec(location) ?? [];
  return { host, pathWithQuery: path.startsWith("/") ? unquote(path) : "/" };
}

export function unsetVariable(reference: string, url: string): MalformedUrl {
  return new MalformedUrl(`The variable ${reference} is not set.`, {
    url,
    code: "UNSET_VARIABLE",
    hint: `Set ${reference.slice(2, -1)} in the datastore or the recipe.`,
  });
}

export function usesNetworkByDefault({ host, params }: SourceUrl): boolean {
  return host !== "" && params.protocol !== "file";
}

/** Says so where a query seems to go on after a `;`, as gitweb's do. The server never sees that part. */
export function semicolonInQueryAdvice({ query, params }: SourceUrl, fetcher: Fetcher): string | undefined {
  if (query === undefined) return undefined;
  const strays = Object.keys(params).filter(
    (key) => !Object.hasOwn(fetcher.parameters, key) && !COMMON_PARAMETERS.includes(key) && !key.endsWith("sum"),
  );
  if (strays.length === 0) return undefined;
  return (
    `A ";" ends the query, so the server is not sent ${strays.map((key) => `"${key}"`).join(", ")}. ` +
    'Inside a query, write "&" or "%3B" in place of ";".'
  );
}

/** Layers have parameters of their own, so an unknown one is worth a word only if it is near to a known one. */
export function mistypedParameterAdvice({ params }: SourceUrl, fetcher: Fetcher): string {
  const unknown = Object.keys(params).filter(
    (key) => !Object.hasOwn(fetcher.parameters, key) && !COMMON_PARAMETERS.includes(key) && key !== "goh1sum",
  );
  const advice = unknown.map((key) => {
    const known = [...Object.keys(fetcher.parameters), ...COMMON_PARAMETERS].filter((name) => !(name in params));
    const suggestion = didYouMean(key, known);
    return suggestion && `The parameter "${key}" is unknown, and is ignored. ${suggestion}`;
  });
  return advice.join("").trimEnd();
}
