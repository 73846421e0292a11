import { BlockList, isIP } from "node:net";
import { ParameterError } from "@bb-fetch2/errors";
import type { Context } from "@bb-fetch2/fetcher-core";
import { bareHost } from "../address";

const DEFAULT_PORTS: Readonly<Record<string, string>> = { "http:": "80", "https:": "443", "ftp:": "21", "ftps:": "21" };

/** The proxy through which a URL is reached, if any. */
export function proxyFor(url: URL, env: Context["env"]): URL | undefined {
  const names = [`${url.protocol.slice(0, -1)}_proxy`, "all_proxy"].flatMap((name) => [name, name.toUpperCase()]);
  const name = names.find((candidate) => env[candidate]?.trim());
  if (!name || isExempt(url, env.no_proxy || env.NO_PROXY || "")) return undefined;

  const written = env[name]?.trim() ?? "";
  const text = written.includes("://") ? written : `http://${written}`;
  if (/^(https?|socks(4a?|5h?)?):/i.test(text) && URL.canParse(text)) return new URL(text);
  // The value is not shown: a password with an unescaped character is the usual fault, and masking would miss it.
  throw new ParameterError(`${name} is not the address of an http, https or socks proxy.`, {
    hint: "Write it as http://user:password@host:port, with any odd character of the password percent-escaped.",
  });
}

function isExempt(url: URL, list: string): boolean {
  const host = bareHost(url).replace(/\.$/, "");
  const port = url.port || DEFAULT_PORTS[url.protocol];
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      if (entry === "*") return true;
      const [, name = entry, onlyPort] = /^\[(.*)\](?::(\d+))?$/.exec(entry) ?? /^([^:]*):(\d+)$/.exec(entry) ?? [];
      if (!name || (onlyPort && onlyPort !== port)) return false;
      if (isIP(host)) return isInRange(host, name);
      return `.${host}`.endsWith(`.${name.replace(/^\*?\.?|\.$/g, "")}`);
    });
}

/** @param range an address, a CIDR block, or the start of an address such as `192.168.*`. */
function isInRange(address: string, range: string): boolean {
  if (/\.\*?$/.test(range)) return address.startsWith(range.replace(/(\.\*)+$/, "."));
  const [network = "", bits] = range.split("/");
  if (isIP(network) !== isIP(address)) return false;
  const [family, length] = isIP(address) === 4 ? (["ipv4", 32] as const) : (["ipv6", 128] as const);
  const prefix = Number(bits ?? length);
  if (!Number.isInteger(prefix) || prefix < 0 || prefix > length) return false;
  const block = new BlockList();
  block.addSubnet(network, prefix, family);
  return block.check(address, family);
}
