import { spawn } from "node:child_process";
import { once } from "node:events";
import { startServer } from "bb-fetch2/testing";
import { daemon } from "../helpers";

/** git daemon, serving every repository by its absolute path. */
export async function startGitDaemon() {
  const server = await daemon("git", (port) => [
    "daemon",
    "--export-all",
    "--reuseaddr",
    "--listen=127.0.0.1",
    `--port=${port}`,
  ]);
  return Object.assign(server, {
    urlOf: (repo, scheme = "git") => `${scheme}://127.0.0.1:${server.port}${repo.path};branch=main`,
  });
}

/** git http-backend behind the kit's server, with the repository at /lib.git. */
export async function startGitHttp(repo, options = {}) {
  async function backend(request, response) {
    const [path, query = ""] = request.url.split("?");
    const child = spawn("git", ["http-backend"], {
      env: {
        PATH: process.env.PATH,
        GIT_PROJECT_ROOT: repo.path,
        GIT_HTTP_EXPORT_ALL: "1",
        GIT_PROTOCOL: options.protocol ?? request.headers["git-protocol"] ?? "",
        PATH_INFO: path.replace("/lib.git", "/.git"),
        QUERY_STRING: query,
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers["content-type"] ?? "",
        HTTP_CONTENT_ENCODING: request.headers["content-encoding"] ?? "",
      },
    });
    request.pipe(child.stdin).on("error", String);
    const chunks = [];
    child.stdout.on("data", (chunk) => chunks.push(chunk));
    await once(child, "close");
    const output = Buffer.concat(chunks);
    const end = output.indexOf("\r\n\r\n");
    const headers = Object.fromEntries(
      output
        .toString("latin1", 0, end)
        .split("\r\n")
        .map((line) => line.split(": ")),
    );
    response.writeHead(parseInt(headers.Status ?? "200"), headers).end(output.subarray(end + 4));
  }
  const server = await startServer({ "/lib.git/info/refs": backend, "/lib.git/git-upload-pack": backend }, options);
  const protocol = options.tls ? "https" : "http";
  return Object.assign(server, { source: `git://127.0.0.1:${server.port}/lib.git;protocol=${protocol};branch=main` });
}

/** Commits a submodule without checking it out. */
export function addSubmodule(repo, { path, name = path, url, commit, update = undefined }) {
  for (const [key, value] of Object.entries({ path, url, update })) {
    if (value) repo.git("config", "--file=.gitmodules", `submodule.${name}.${key}`, value);
  }
  repo.git("add", ".gitmodules");
  repo.git("update-index", "--add", "--cacheinfo", "160000", commit, path);
  return repo.commit();
}
