import { makeBuild, sha256, startServer } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { integrityOf, makePackage, writeLockfile } from "@bb-fetch2/test-support/upstreams/registry";

const bytes = makePackage("@a/b", "1.0.0");

/** A registry that keeps its one tarball wherever `tarballAt` says, as those of GitHub and GitLab do. */
async function registryWith(tarballAt, options = {}) {
  const server = await startServer({ "/download/0f3a": bytes }, options);
  const dist = { tarball: tarballAt(server), integrity: integrityOf("not believed") };
  server.serve("/npm/@a%2Fb", JSON.stringify({ versions: { "1.0.0": { dist } } }));
  const url = `npm://127.0.0.1:${server.port}/npm;protocol=http;package=@a/b;version=1.0.0;sha256sum=${sha256(bytes)}`;
  return { server, url };
}
const onItself = ({ url }) => `${url}/download/0f3a`;

test("dist.tarball is followed with the registry's login, by download and by checkstatus", async () => {
  const { url } = await registryWith(onItself, { auth: { user: "me", password: "secret" } });
  const withLogin = url.replace("//", "//me:secret@");
  expect(await makeBuild().unpacked(withLogin)).toHaveProperty(["npm/index.js"], "@a/b 1.0.0");
  await makeBuild().fetch(withLogin).checkstatus();
});

test("another host gets no login, and has to be allowed", async () => {
  const files = await startServer({ "/b.tgz": bytes });
  const { url } = await registryWith(() => `http://localhost:${files.port}/b.tgz`);
  await makeBuild().unpacked(url.replace("//", "//me:secret@"));
  expect(files.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  await expect(makeBuild({ BB_ALLOWED_NETWORKS: "127.0.0.1" }).unpacked(url)).rejects.toThrow("BB_ALLOWED_NETWORKS");
});

test("a lockfile's entry with no address is looked up too", async () => {
  const { server } = await registryWith(onItself);
  const lockfile = writeLockfile({ "node_modules/@a/b": { version: "1.0.0", integrity: integrityOf(bytes) } });
  expect(await makeBuild().unpacked(`${lockfile};registry=${server.url}/npm/`)).toHaveProperty([
    "node_modules/@a/b/index.js",
  ]);
});

test("an unknown version, or a tarball that is not on the web, is not found", async () => {
  const { url } = await registryWith(() => "file:///srv/b.tgz");
  for (const wanted of [url, url.replace("1.0.0", "2.0.0")]) {
    expect(await failure(makeBuild().unpacked(wanted))).toMatchObject({ code: "NOT_FOUND" });
  }
});
