import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { makeBuild, sha256, startServer, testWith, writeTree } from "bb-fetch2/testing";
import { failure } from "@bb-fetch2/test-support/helpers";
import { makeCrate } from "@bb-fetch2/test-support/upstreams/registry";

const bytes = () => makeCrate("tiny", "1.0.0");
let server, url;
beforeEach(async () => {
  server = await startServer({ "/crates/tiny/1.0.0/download": bytes() });
  url = `crate://127.0.0.1:${server.port}/crates/tiny/1.0.0;protocol=http`;
});

testWith("cargo")("cargo takes the unpacked crate as a vendored one, offline", async () => {
  const build = makeBuild();
  await build.unpacked(url);
  const app = writeTree(join(build.rootdir, "app"), {
    "Cargo.toml": '[package]\nname = "app"\nversion = "0.1.0"\n[dependencies]\ntiny = "1"\n',
    "src/main.rs": "fn main() {}\n",
    ".cargo/config.toml":
      '[source.crates-io]\nreplace-with = "bitbake"\n[source.bitbake]\ndirectory = "../cargo_home/bitbake"\n',
  });
  expect(execFileSync("cargo", ["tree", "--offline"], { cwd: app, encoding: "utf8", stdio: "pipe" })).toContain(
    "tiny v1.0.0",
  );
});

test("the checksum goes by name and version, or by name=", async () => {
  const build = makeBuild();
  build.d.setVarFlag("SRC_URI", "tiny-1.0.0.sha256sum", sha256("other"));
  build.d.setVarFlag("SRC_URI", "mine.sha256sum", sha256(bytes()));
  expect((await failure(build.unpacked(url))).hint).toContain(`SRC_URI[tiny-1.0.0.sha256sum] = "${sha256(bytes())}"`);
  const tree = await build.unpacked(`${url};name=mine`);
  expect(JSON.parse(tree["cargo_home/bitbake/tiny-1.0.0/.cargo-checksum.json"])).toEqual({
    files: {},
    package: sha256(bytes()),
  });
});

test("the recipe's own crate unpacks like a tarball", async () => {
  expect(Object.keys(await makeBuild({ BP: "tiny-1.0.0" }).unpacked(url))).toEqual([
    "tiny-1.0.0/Cargo.toml",
    "tiny-1.0.0/src/lib.rs",
  ]);
});

test("the latest version leaves out what was yanked", async () => {
  const versions = [{ num: "1.10.0" }, { num: "1.9.0" }, { num: "1.10.0-rc.1" }, { num: "2.0.0", yanked: true }];
  server.serve("/crates/tiny/versions", JSON.stringify({ versions }));
  expect(await makeBuild().fetch().latestVersionstring(url)).toEqual({ version: "1.10.0" });
  expect(await makeBuild().fetch().latestVersionstring(url, "1\\.9")).toEqual({ version: "1.9.0" });
});

test("a URL without a version shows the form", async () => {
  await expect(makeBuild().fetch("crate://example.org/tiny").plan()).rejects.toThrow("crate://HOST/NAME/VERSION");
});
