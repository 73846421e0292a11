import { once } from "node:events";
import { connect, createServer } from "node:net";

const servers = [];
afterEach(() => {
  for (const { server, sockets } of servers.splice(0)) {
    server.close();
    for (const socket of sockets) socket.destroy();
  }
});

/** Has a server of Node's listen on loopback until the test ends, and resolves to its port. */
export async function listen(server, host = "127.0.0.1") {
  const sockets = new Set();
  servers.push({ server, sockets });
  server.on("connection", (socket) => sockets.add(socket.on("error", () => undefined)));
  await once(server.listen(0, host), "listening");
  return server.address().port;
}

/**
 * Stands between a client and a port, as a firewall does. `toClient` is given each piece that the server sends, as
 * text, with the client's socket, and gives what is passed on. `toServer` does the same for what the clients send, which
 * `seen` collects.
 */
export async function startRelay(port, toClient = (text) => text, toServer = (text) => text) {
  const seen = [];
  const relay = createServer({ noDelay: true }, async (client) => {
    const server = connect({ port, host: "127.0.0.1", noDelay: true }).on("error", () => undefined);
    client
      .on("end", () => server.end())
      .on("data", (bytes) => {
        seen.push(bytes.toString("latin1"));
        server.write(toServer(seen.at(-1), client) ?? "", "latin1");
      });
    client.on("close", () => server.destroy());
    try {
      for await (const bytes of server)
        client.write((await toClient(bytes.toString("latin1"), client)) ?? "", "latin1");
    } catch {
      // The server's side has gone, which ends the client's below.
    }
    client.end();
  });
  const own = await listen(relay);
  return { port: own, address: `127.0.0.1:${own}`, seen };
}
