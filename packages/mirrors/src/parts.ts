import { parseParameters, unquote } from "@bb-fetch2/uri-parser";
import type { DecodedUrl } from "@bb-fetch2/uri-parser";

/** What a rule sees of a URL. The query counts as part of the path. */
export type Parts = Omit<DecodedUrl, "query">;

/** Splits either side of a rule, or a URL to match. `decodeurl` will not do, since a part may be a regular expression. */
export function splitParts(text: string): Parts | undefined {
  const [address = "", ...parameters] = text.split(";");
  const [, scheme, location] = /^([^:]*):\/\/([^]+)$/.exec(address) ?? [];
  if (scheme === undefined || location === undefined) return undefined;
  const params = parseParameters(parameters.join(";"));
  if (scheme.toLowerCase() === "file") {
    return { scheme, host: "", path: unquote(location), user: "", password: "", params };
  }
  const pathStart = `${location}/`.indexOf("/");
  const at = location.lastIndexOf("@", pathStart);
  const [user = "", ...password] = location.slice(0, Math.max(at, 0)).split(":");
  const path = unquote(location.slice(pathStart)) || "/";
  return { scheme, host: location.slice(at + 1, pathStart), path, user, password: password.join(":"), params };
}
