// ftp-srv as a daemon. Settings: root, port, login ("user:password"), key and cert (PEM files), lacks (commands),
// cutAfter (bytes of the first transfer).
const { createReadStream, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { FileSystem, FtpSrv } = require("ftp-srv");

const { root, port, login, key, cert, lacks = [], cutAfter } = JSON.parse(process.argv[2]);
const quiet = { child: () => quiet, trace() {}, debug() {}, info() {}, warn() {}, error() {} };
let transfers = 0;

class Files extends FileSystem {
  read(name, { start } = {}) {
    console.log(`RETR ${name} from ${start ?? 0}`);
    if (transfers++ > 0 || !cutAfter) return super.read(name, { start });
    return { stream: createReadStream(join(root, name), { end: cutAfter - 1 }), clientPath: name };
  }
}

const server = new FtpSrv({
  url: `ftp://127.0.0.1:${port}`,
  pasv_url: "127.0.0.1",
  pasv_min: 20000 + (process.pid % 200) * 50,
  log: quiet,
  blacklist: lacks,
  tls: key && { key: readFileSync(key), cert: readFileSync(cert) },
});
// ftp-srv answers AUTH before it switches to TLS, and would read a quick client's handshake as a command.
server.on("connect", ({ connection: { commandSocket } }) => {
  commandSocket.on("data", (line) => key && /^AUTH /.test(line) && commandSocket.pause());
});
server.on("login", ({ connection, username, password }, resolve, reject) => {
  if (login && login !== `${username}:${password}`) reject(new Error("Login incorrect"));
  else resolve({ fs: new Files(connection, { root, cwd: "/" }) });
});
server.listen();
