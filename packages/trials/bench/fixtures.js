// What the workloads fetch. Each function resolves to a SRC_URI.
const { execFileSync } = require("node:child_process");
const { createCipheriv } = require("node:crypto");
const fs = require("node:fs");
const { basename, join } = require("node:path");

const ROUND_TRIP_MS = 20;
const WORDS = "static int void return if else for while struct const char size_t error buffer length node".split(" ");

/** Seeded bytes that do not compress. */
function noise() {
  const cipher = createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16));
  return (length) => cipher.update(Buffer.alloc(length));
}

module.exports = function fixtures(kit) {
  const random = noise();
  /** Text of about this size that compresses as source code does. */
  const text = (size) => Array.from(random(size / 6), (n) => WORDS[n % 16] + (n < 32 ? `_${n};\n` : " ")).join("");
  const tree = (top, count, size) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`${top}/d${n >> 5}/f${n}.c`, text(size)]));
  const sha256Of = (path) => execFileSync("sha256sum", [path], { encoding: "utf8" }).slice(0, 64);

  /** nginx, so that sending a large file takes next to none of the cores. */
  async function serveFile(folder, name) {
    const port = await kit.freePort();
    const temp = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${folder};`);
    const http = `access_log off; sendfile on; ${temp.join(" ")} server { listen 127.0.0.1:${port}; root ${folder}; }`;
    const conf = join(folder, "nginx.conf");
    fs.writeFileSync(conf, `daemon off; master_process off; pid ${folder}/pid; events {} http { ${http} }`);
    await kit.startProcess("nginx", ["-e", "stderr", "-c", conf], { port });
    return `http://127.0.0.1:${port}/${name};sha256sum=${sha256Of(join(folder, name))}`;
  }

  return {
    async tarballs(count) {
      const server = await kit.startServer({}, { latencyMs: ROUND_TRIP_MS });
      const urls = Array.from({ length: count }, (_, n) => {
        const tarball = kit.makeTarball(tree(`p${n}`, 20, 1200));
        return `${server.serve(`/p${n}.tar.gz`, tarball)};sha256sum=${kit.sha256(tarball)}`;
      });
      return urls.join(" ");
    },

    largeFile(megabytes) {
      const folder = kit.tempDir();
      for (let n = 0; n < megabytes; n++) fs.appendFileSync(join(folder, "large.bin"), random(1e6));
      return serveFile(folder, "large.bin");
    },

    archive(name, entries) {
      const [content, folder] = [kit.writeTree(kit.tempDir(), tree("p", entries, 6000)), kit.tempDir()];
      const [tool, ...args] = name.endsWith(".zip") ? ["zip", "-qr"] : ["tar", "-caf"];
      execFileSync(tool, [...args, join(folder, name), "p"], { cwd: content });
      return serveFile(folder, name);
    },

    realArchive(path) {
      const folder = kit.tempDir();
      fs.copyFileSync(path, join(folder, basename(path)));
      return serveFile(folder, basename(path));
    },

    async repositories(count) {
      const [base, port] = [kit.tempDir(), await kit.freePort()];
      const daemon = ["daemon", "--export-all", `--base-path=${base}`, "--listen=127.0.0.1", `--port=${port}`];
      await kit.startProcess("git", daemon, { port });
      const urls = Array.from({ length: count }, (_, n) => {
        const repo = kit.makeGitRepo(tree("src", 20, 1200), { dir: join(base, `r${n}`) });
        for (let commit = 0; commit < 4; commit++) repo.commit(tree("src", 5, 1200));
        return `git://127.0.0.1:${port}/r${n};branch=main;rev=${repo.head};destsuffix=r${n}`;
      });
      return urls.join(" ");
    },
  };
};
