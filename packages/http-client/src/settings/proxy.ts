import { BlockList, isIP } from "node:net";
import { ParameterError } from "@bb-fetch2/errors";
import { bareHost, portOf } from "../address";
import type { Environment } from "../context";
import type { Wgetrc } from "./wgetrc";

/** The proxy through which a URL is reached, if any. As in wget, a wgetrc counts before the environment. */
export function proxyFor(url: URL, env: Environment, wgetrc?: Wgetrc): URL | undefined {
  if (wgetrc?.isOn("use_proxy") === false) return undefined;
  const own = `${url.protocol.slice(0, -1)}_proxy`;
  const fromFile = wgetrc?.value(own);
  const variable = [own, own.toUpperCase(), "all_proxy", "ALL_PROXY"].find((name) => env[name]?.trim());
  const written = fromFile ?? (variable && env[variable]?.trim());
  if (!written || goesDirect(url, env, wgetrc)) return undefined;

  // `URL` would end the host at the backslash of DOMAIN\user, or at a # in the password.
  const text = (written.includes("://") ? written : `http://${written}`).replace(/(?<=:\/\/).*(?=@)/, (login) =>
    login.replace(/[\\#?]/g, encodeURIComponent),
  );
  if (!/^(https?|socks(4a?|5h?)?):/i.test(text) || !URL.canParse(text) || /:\/\/.*\/.*@/.test(text)) {
    // The value is not shown: a password with an unescaped character is the usual fault, and masking would miss it.
    const name = fromFile ? `${own} in ${wgetrc?.fileOf(own)}` : variable;
    throw new ParameterError(`${name} is not the address of an http, https or socks proxy.`, {
      hint: "Write it as http://user:password@host:port, without quotes, and percent-escape odd characters of the password.",
    });
  }
  const proxy = new URL(text);
  const [user, password] = [wgetrc?.value("proxy_user"), wgetrc?.value("proxy_password")];
  if (user && password !== undefined) {
    proxy.username = encodeURIComponent(user);
    proxy.password = encodeURIComponent(password);
  }
  return proxy;
}

/** Whether `no_proxy` has the URL's host. */
export function goesDirect(url: URL, env: Environment, wgetrc?: Wgetrc): boolean {
  const exempt = [env.no_proxy || env.NO_PROXY || ""];
  return isExempt(url, (wgetrc?.list("no_proxy", exempt) ?? exempt).join());
}

function isExempt(url: URL, list: string): boolean {
  const host = bareHost(url).replace(/\.$/, "");
  const port = String(portOf(url));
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
