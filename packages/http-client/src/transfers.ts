import { FetchError, MalformedUrl } from "@bb-fetch2/errors";
import { isFtp, locate, portOf, sourceAddress } from "./address";
import type { Address } from "./address";
import type { ClientContext, DownloadTarget } from "./context";
import type * as Ftp from "./ftp/files";
import { Cookies } from "./http/cookies";
import { follow } from "./http/follow";
import type { Browsing } from "./http/follow";
import { receiveHttp } from "./http/receive";
import type { Reply } from "./http/reply";
import { readText } from "./read-text";
import { proxyFor } from "./settings/proxy";
import { wgetrcOf } from "./settings/wgetrc";
import type { HttpOptions, HttpReply, Login, RemoteSource } from "./types";

/** What servers, and URLs that are signed for GET, answer to a HEAD that they do not take. */
const HEAD_REFUSALS = new Set([400, 403, 405, 501]);

/** One job in each protocol. `http` resolves to an address where the job must go on over FTP. */
interface Job {
  http(address: Address): Promise<Address | undefined>;
  ftp(ftp: typeof Ftp, address: Address): Promise<void>;
}

/** Does a client's work over HTTP, over FTP or with `FETCHCMD_wget`. */
export class Transfers implements Browsing {
  readonly cookies = new Cookies();

  constructor(
    readonly context: ClientContext,
    private readonly owner: (Login & { readonly host: string }) | undefined,
  ) {}

  async request(url: string, options: HttpOptions): Promise<HttpReply> {
    const address = this.#addressOf(url, options);
    if (isFtp(address.url)) {
      throw new MalformedUrl("An FTP URL has no HTTP reply.", { url, hint: "Use text(), check() or download()." });
    }
    const reply = await follow(address, this, options);
    refuseIrregular(reply);
    return reply;
  }

  async download(url: string | RemoteSource, options: HttpOptions, target: DownloadTarget): Promise<void> {
    const address = this.#addressOf(url, options);
    const wget = this.#wget(options);
    if (wget) return (await import("./wget/command")).runWget(wget, address, await target.targetFile(), this.context);
    return this.#reach(address, {
      http: (at) => receiveHttp(at, this, options, target),
      ftp: (ftp, at) => ftp.receiveFtp(at, this.context, target),
    });
  }

  async check(url: string | RemoteSource, options: HttpOptions): Promise<void> {
    return this.#reach(this.#addressOf(url, options), {
      http: async (at) => {
        let reply = await follow(at, this, { ...options, method: "HEAD" });
        await reply.release();
        if (HEAD_REFUSALS.has(reply.status) && !reply.ftp) await (reply = await follow(at, this, options)).release();
        if (reply.ftp) return reply.ftp;
        if (!reply.ok) throw reply.error();
        refuseIrregular(reply);
        if (this.context.checkPage && mayBePage(reply)) await this.#checkPage(at, options);
        return undefined;
      },
      ftp: (ftp, at) => ftp.checkFtp(at, this.context),
    });
  }

  async text(url: string, options: HttpOptions): Promise<string> {
    const address = this.#addressOf(url, options);
    const wget = this.#wget(options);
    if (wget) return (await import("./wget/command")).readWithWget(wget, address, this.context);
    let text = "";
    await this.#reach(address, {
      http: async (at) => {
        const reply = await follow(at, this, options);
        if (!reply.ok) await reply.release();
        if (reply.ftp) return reply.ftp;
        if (!reply.ok) throw reply.error();
        refuseIrregular(reply);
        text = await readText(reply.body);
        return undefined;
      },
      ftp: async (ftp, at) => void (text = await ftp.readFtp(at, this.context)),
    });
    return text;
  }

  async #checkPage(address: Address, options: HttpOptions): Promise<void> {
    const page = await follow(address, this, options);
    try {
      if (!page.ok) throw page.error();
      await this.context.checkPage?.(page.body);
    } finally {
      page.discard();
    }
  }

  #addressOf(given: string | RemoteSource, { login, query, caFile, skipNetworkCheck }: HttpOptions): Address {
    const isText = typeof given === "string";
    // A fetcher in plain JavaScript may pass on whatever a server's JSON has.
    if (!isText && typeof (given as Partial<RemoteSource> | undefined)?.remote !== "string") {
      const what = given ? "another kind of value" : String(given);
      throw new MalformedUrl(`The fetcher gave context.http ${what} in place of a URL.`, {
        hint: "Give it a URL as a string, or the source itself.",
      });
    }
    const address = isText ? locate(given) : sourceAddress(given);
    // The core has asked about a source's own remote.
    if (isText && !skipNetworkCheck) this.context.checkNetwork(`${address.url.protocol}//${address.url.host}/`);
    const { host, hostname } = address.url;
    const spellings = [host, `${hostname}:${portOf(address.url)}`];
    const isOwnersHost = this.owner?.user && spellings.includes(this.owner.host.toLowerCase());
    return {
      ...address,
      login: login?.user ? login : (address.login ?? (isOwnersHost ? this.owner : undefined)),
      secretQuery: query?.replace(/^\?/, ""),
      caFile,
    };
  }

  #wget({ fetchcmd }: HttpOptions): string[] | undefined {
    const command = fetchcmd ? this.context.command?.("wget", []) : undefined;
    return command?.length ? command : undefined;
  }

  async #reach(address: Address, job: Job): Promise<void> {
    let ftp = this.#speaksHttp(address) ? await job.http(address) : address;
    if (ftp && !ftp.tunnelled && this.#speaksHttp(ftp)) {
      ftp = await job.http(ftp);
      if (ftp && !ftp.tunnelled)
        throw new FetchError("The proxy redirects from one FTP URL to another.", { code: "BAD_REPLY" });
    }
    if (ftp) await job.ftp(await import("./ftp/files"), ftp);
  }

  /** An HTTP proxy is asked to get an ftp:// URL for us. It never sees an ftps:// URL, whose login is secret. */
  #speaksHttp({ url }: Address): boolean {
    if (url.protocol !== "ftp:") return !isFtp(url);
    return proxyFor(url, this.context.env, wgetrcOf(this.context))?.protocol.startsWith("http") ?? false;
  }
}

/** A server's word is not enough either way: a sign-in page has the status 200, and a tarball may be called HTML. */
function mayBePage({ header, isRedirected }: Reply): boolean {
  const type = header("content-type") ?? "";
  return /html/i.test(type) || (isRedirected === true && /^(text\/|$)/i.test(type));
}

/** Only a download has a checksum that could vouch for such a reply. */
function refuseIrregular(reply: Reply): void {
  const irregularity = reply.ok && reply.irregularity();
  if (!irregularity) return;
  reply.discard();
  throw irregularity;
}
