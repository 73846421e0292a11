import { ParameterError } from "@bb-fetch2/errors";
import { version } from "../../package.json";
import type { ClientContext } from "../context";
import { wgetrcOf } from "../settings/wgetrc";
import type { HeaderMap, HttpOptions } from "../types";

const USUAL_HEADERS: HeaderMap = { "user-agent": `bb-fetch2/${version}`, accept: "*/*", "accept-encoding": "identity" };
/** Headers that say what is wanted, and hold no secret. */
const FOR_ANY_ORIGIN = /^(accept|content-|if-|range$|user-agent$)/;
/** A wgetrc must not change which bytes come. */
const NOT_FROM_WGETRC = /^(accept-encoding|range|if-.*|content-length|transfer-encoding)$/;

export interface Hop {
  readonly url: URL;
  /** Whether it is at the origin that was first asked. */
  readonly atHome: boolean;
  /** Whether a redirect has led from https to http. */
  readonly inTheClear: boolean;
}

/** The headers of one request. The user's `headers` option overrides the fetcher's, and those a wgetrc's. */
export async function headersFor(hop: Hop, options: HttpOptions, context: ClientContext): Promise<HeaderMap> {
  const { url, atHome } = hop;
  const fetchers = { ...options.headers, ...(atHome && (await options.authorize?.(options.method ?? "GET", url))) };
  const own = [...(options.authorize ? [] : fromWgetrc(context)), ...Object.entries(fetchers)];
  const entries = [
    ...own.filter(([name]) => atHome || FOR_ANY_ORIGIN.test(name.toLowerCase())),
    ...Object.entries((await fromOption(hop, context)) ?? {}),
  ];
  return { ...USUAL_HEADERS, ...Object.fromEntries(entries.map(([name, value]) => checked(name, value, url))) };
}

function fromWgetrc(context: ClientContext): [string, string][] {
  const wgetrc = wgetrcOf(context);
  const agent = wgetrc.value("user_agent");
  return [...(agent ? [`user-agent: ${agent}`] : []), ...wgetrc.list("header")].flatMap((line) => {
    const [, name, value = ""] = /^([\w-]+):\s*([\t -~]*)$/.exec(line) ?? [];
    return name && !NOT_FROM_WGETRC.test(name.toLowerCase()) ? [[name, value] as [string, string]] : [];
  });
}

async function fromOption({ url, inTheClear }: Hop, { settings }: ClientContext): Promise<HeaderMap | undefined> {
  const option = settings.headers;
  if (typeof option === "function") return option(new URL(url));
  if (!option || inTheClear) return undefined;
  return [url.host, url.hostname].map((key) => (Object.hasOwn(option, key) ? option[key] : undefined)).find(Boolean);
}

function checked(name: string, value: string, url: URL): [string, string] {
  if (/^[\w-]+$/.test(name) && /^[\t -~]*$/.test(value)) return [name.toLowerCase(), value];
  throw new ParameterError(`The header "${name}" for ${url.host} holds a character that HTTP does not allow.`, {
    hint: "A token that was read from a file may end in a line break. Trim it.",
  });
}
