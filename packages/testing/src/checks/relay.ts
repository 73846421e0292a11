import { once } from "node:events";
import { connect, createServer } from "node:net";
import type { AddressInfo, Socket } from "node:net";

/** A port that passes connections on to another, and so sees a fetcher's traffic whatever its protocol. */
export class Relay {
  connections = 0;
  /** How many bytes the server has sent through it. */
  bytes = 0;
  /** Once `bytes` reaches this, every connection is cut. */
  cutAt = Infinity;
  /** Accept, and answer nothing. */
  isSilent = false;
  readonly clients = new Set<Socket>();
  readonly #server = createServer({ allowHalfOpen: true }, (client) => this.#accept(client));

  constructor(private readonly upstreamPort: number) {}

  async listen(): Promise<number> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    return (this.#server.address() as AddressInfo).port;
  }

  close(): void {
    this.#server.close();
    for (const client of this.clients) client.destroy();
  }

  #accept(client: Socket): void {
    this.connections++;
    this.clients.add(client);
    client.on("error", () => undefined).on("close", () => this.clients.delete(client));
    if (this.isSilent) return void client.resume().on("end", () => client.destroy());
    const server = connect(this.upstreamPort, "127.0.0.1");
    client.on("close", () => server.destroy()).pipe(server);
    server.on("error", () => client.destroy()).on("end", () => client.end());
    server.on("data", (chunk: Buffer) => {
      const part = chunk.subarray(0, Math.max(this.cutAt - this.bytes, 0));
      this.bytes += part.length;
      if (part.length === chunk.length) return void client.write(part);
      server.destroy();
      client.end(part, () => client.destroy());
    });
  }
}
