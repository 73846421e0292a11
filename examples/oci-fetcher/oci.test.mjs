import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { sign, X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fetcherChecks, freePort, makeBuild, makeTarball, sha256, startProcess, startServer, tempDir, writeTree } from "bb-fetch2/testing";
import { ociFetcher } from "./oci.mjs";

const files = { "sdk/README": "Hello\n" };
const blob = makeTarball(files);

const keys = tempDir();
const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=tokens -keyout key.pem -out cert.pem";
execFileSync("openssl", request.split(" "), { cwd: keys, stdio: "ignore" });

/** A token that the registry believes, for some actions on one repository. */
function tokenFor(name, actions) {
  const x5c = [new X509Certificate(readFileSync(join(keys, "cert.pem"))).raw.toString("base64")];
  const exp = Math.floor(Date.now() / 1000) + 3600;
  const claims = { iss: "tokens", aud: "registry", exp, access: [{ type: "repository", name, actions }] };
  const unsigned = [{ typ: "JWT", alg: "RS256", x5c }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");
  return `${unsigned}.${sign("sha256", Buffer.from(unsigned), readFileSync(join(keys, "key.pem"))).toString("base64url")}`;
}

/** Anybody may pull from `public`, and only me:secret from `private`. */
function issueToken({ url, headers }) {
  const query = new URL(url, "http://localhost").searchParams;
  const name = query.get("scope").split(":")[1];
  const allowed = name === "public/sdk" || headers.authorization === `Basic ${btoa("me:secret")}`;
  return JSON.stringify({ token: tokenFor(name, allowed && query.get("service") === "registry" ? ["pull"] : []) });
}

/** A real registry with token authentication. It redirects each download to a storage server, as hosted ones do. */
async function start(name = "public/sdk") {
  const [folder, port] = [tempDir(), await freePort()];
  const [tokens, storage] = [await startServer({ "/token": issueToken }), await startServer()];
  storage.serveFolder("/", folder);
  const config = {
    version: "0.1",
    http: { addr: `127.0.0.1:${port}` },
    storage: { filesystem: { rootdirectory: folder } },
    middleware: { storage: [{ name: "redirect", options: { baseurl: storage.url } }] },
    auth: {
      token: { realm: `${tokens.url}/token`, service: "registry", issuer: "tokens", rootcertbundle: join(keys, "cert.pem") },
    },
  };
  const configFile = join(writeTree(tempDir(), { "config.yml": JSON.stringify(config) }), "config.yml");
  const registry = await startProcess("docker-registry", ["serve", configFile], { port });

  const headers = { authorization: `Bearer ${tokenFor(name, ["pull", "push"])}` };
  const upload = await fetch(`http://127.0.0.1:${port}/v2/${name}/blobs/uploads/`, { method: "POST", headers });
  const location = `${upload.headers.get("location")}&digest=sha256:${sha256(blob)}`;
  assert.equal((await fetch(location, { method: "PUT", headers, body: blob })).status, 201);
  const url = `oci://127.0.0.1:${port}/${name};protocol=http;sha256sum=${sha256(blob)};downloadfilename=sdk.tar.gz`;
  return { url, files, storage, stop: () => Promise.all([registry, tokens, storage].map((server) => server.close())) };
}

for (const { title, run } of fetcherChecks({ fetcher: ociFetcher, start })) test(title, run);

const build = (vars) => makeBuild(vars, { fetchers: [ociFetcher] });

test("a private blob needs the login of the URL or of .netrc", async (t) => {
  const { url, stop } = await start("private/sdk");
  t.after(stop);
  await assert.rejects(build().unpacked(url), { code: "ACCESS_DENIED" });
  assert.deepEqual(await build().unpacked(url.replace("//", "//me:secret@")), files);
  const HOME = writeTree(tempDir(), { ".netrc": "machine 127.0.0.1 login me password secret" });
  assert.deepEqual(await build({ HOME }).unpacked(url), files);
});

test("a cut blob is resumed, and the storage server never sees the token", async (t) => {
  const { url, storage, stop } = await start();
  t.after(stop);
  const path = `/docker/registry/v2/blobs/sha256/${sha256(blob).slice(0, 2)}/${sha256(blob)}/data`;
  storage.script(path, { cutAfter: 40 });
  assert.deepEqual(await build().unpacked(url), files);
  const seen = storage.requests.map(({ status, headers }) => `${status} ${headers.authorization}`);
  assert.deepEqual(seen, ["200 undefined", "206 undefined"]);
});

test("a blob that the registry lacks is not found", async (t) => {
  const { url, stop } = await start();
  t.after(stop);
  await assert.rejects(build().unpacked(url.replace(sha256(blob), sha256("other"))), { code: "NOT_FOUND" });
});
