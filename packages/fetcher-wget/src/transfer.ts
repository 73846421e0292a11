import { createReadStream } from "node:fs";
import { join } from "node:path";
import { FetchError, ParameterError } from "@bb-fetch2/errors";
import type { Context, DownloadContext, Source } from "@bb-fetch2/fetcher-core";
import { proxyFor } from "./access/proxy";
import { addressOf, isFtp, locate } from "./address";
import type { Address } from "./address";
import { runWget } from "./command";
import { statusFailure } from "./failures";
import type * as Ftp from "./ftp";
import { follow } from "./http/follow";
import { receiveHttp } from "./http/receive";
import type { RequestOptions } from "./http/types";

const LARGEST_PAGE = 64 << 20;
/** What servers, and URLs that are signed for GET, answer to a HEAD that they do not take. */
const HEAD_REFUSALS = new Set([400, 403, 405, 501]);

export async function download(source: Source, context: DownloadContext, options: RequestOptions = {}): Promise<void> {
  const address = addressOf(source.remote, source.url);
  const command = commandOf(context, options);
  if (command) return runWget(command, address, await context.targetFile(), context, options.query);
  return reach(address, context, {
    http: (at) => receiveHttp(at, context, options, context.partial),
    ftp: (client, at) => client.receiveFtp(at, context),
  });
}

export function check(source: Source, context: Context, options: RequestOptions = {}): Promise<void> {
  return reach(addressOf(source.remote, source.url), context, {
    async http(at) {
      let reply = await follow(at, context, { ...options, method: "HEAD" });
      reply.discard();
      if (HEAD_REFUSALS.has(reply.status)) (reply = await follow(at, context, options)).discard();
      if (reply.status >= 300 && !reply.ftp) throw statusFailure(reply);
      return reply.ftp;
    },
    ftp: (client, at) => client.checkFtp(at, context),
  });
}

export async function read(url: string, context: Context, options: RequestOptions = {}): Promise<string> {
  const command = commandOf(context, options);
  if (command) {
    const file = join(await context.scratch(), "page");
    await runWget(command, addressOf(url), file, context, options.query);
    return collect(createReadStream(file));
  }
  let text = "";
  await reach(addressOf(url), context, {
    async http(at) {
      const reply = await follow(at, context, options);
      if (reply.status === 200) text = await collect(reply.body);
      else reply.discard();
      if (reply.status !== 200 && !reply.ftp) throw statusFailure(reply);
      return reply.ftp;
    },
    ftp: async (client, at) => void (text = await client.readFtp(at, context, collect)),
  });
  return text;
}

interface Clients {
  /** Resolves to a URL where the server redirects to FTP. */
  http(address: Address): Promise<string | undefined>;
  ftp(client: typeof Ftp, address: Address): Promise<void>;
}

/** Chooses the client. An FTP URL with a proxy is a request over HTTP. */
async function reach(address: Address, context: Context, clients: Clients, redirected = false): Promise<void> {
  const proxy = isFtp(address.url) ? proxyFor(address.url, context.env) : undefined;
  if (isFtp(address.url) && !proxy) return clients.ftp(await import("./ftp"), address);
  if (proxy?.protocol.startsWith("socks")) {
    throw new ParameterError("FTP cannot go through a SOCKS proxy.", {
      hint: `Set ftp_proxy to an HTTP proxy, or add ${address.url.hostname} to no_proxy.`,
    });
  }
  const ftp = await clients.http(address);
  if (ftp === undefined) return;
  if (redirected) throw new FetchError("The proxy redirects from one FTP URL to another.", { code: "BAD_REPLY" });
  return reach(locate(ftp), context, clients, true);
}

function commandOf(context: Context, options: RequestOptions): string[] | undefined {
  const command = options.command === false ? [] : context.command("wget", []);
  return command.length > 0 ? command : undefined;
}

async function collect(body: AsyncIterable<Uint8Array>): Promise<string> {
  const chunks = [];
  let size = 0;
  for await (const chunk of body) {
    if ((size += chunk.length) > LARGEST_PAGE) {
      throw new FetchError(`The page is larger than ${LARGEST_PAGE >> 20} MiB.`, { code: "LIMIT_EXCEEDED" });
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
