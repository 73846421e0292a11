import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { describeWith, makeBuild, tempDir, writeTree } from "bb-fetch2/testing";
import { sh } from "@bb-fetch2/test-support/helpers";
import { listen } from "./support/relay";
import { byUs, byWget, userWith } from "./support/wget";

describeWith("openssl", "wget")("beside wget,", () => {
  let folder;
  beforeAll(() => {
    folder = writeTree(tempDir(), { leaf: "subjectAltName=IP:127.0.0.1\n", authority: "basicConstraints=CA:TRUE\n" });
    const openssl = (words) => sh(folder, "openssl", ...words.split(" "));
    openssl("req -x509 -newkey rsa:2048 -nodes -keyout key -subj /CN=root -out root.pem");
    const issue = (name, issuer, digest, kind) => {
      openssl(`req -new -key key -subj /CN=${name} -out request`);
      openssl(
        `x509 -req -in request -CA ${issuer}.pem -CAkey key -set_serial 2 -${digest} -extfile ${kind} -out ${name}.pem`,
      );
    };
    issue("sound", "root", "sha256", "leaf");
    issue("md5", "root", "md5", "leaf");
    issue("sha1", "root", "sha1", "leaf");
    issue("middle", "root", "sha256", "authority");
    issue("below", "middle", "sha256", "leaf");
  });

  async function serve(name, options) {
    const keys = { key: readFileSync(`${folder}/key`), cert: readFileSync(`${folder}/${name}.pem`) };
    const all = { ...keys, minVersion: "TLSv1", ciphers: "DEFAULT:@SECLEVEL=0", ...options };
    return `https://127.0.0.1:${await listen(createServer(all, (_, response) => response.end("a")))}/a`;
  }
  const trusting = (name) => userWith({ ".wgetrc": `ca_certificate = ${folder}/${name}.pem` });

  test.each([
    [{ maxVersion: "TLSv1" }, ["OLD_TLS"]],
    [{ maxVersion: "TLSv1.1" }, ["OLD_TLS"]],
    [{ maxVersion: "TLSv1.2", ciphers: "AES128-SHA" }, []],
    [{}, []],
  ])("a server with %j is reached, with the warnings %j", async (options, warnings) => {
    const url = await serve("sound", options);
    const build = makeBuild({ ...trusting("root"), BB_STRICT_CHECKSUM: "ignore" }, { retries: 0 });
    expect([await byWget(url, trusting("root")), await build.unpacked(url)]).toEqual(["a", { a: "a" }]);
    expect(build.warnings()).toEqual(warnings);
  });

  test.each([
    ["md5", "root"],
    ["sha1", "root"],
    ["sound", "middle"],
  ])("old TLS does not let in the certificate %s, where %s is trusted", async (name, trusted) => {
    const url = await serve(name, { maxVersion: "TLSv1" });
    expect([await byWget(url, trusting(trusted)), await byUs(url, trusting(trusted))]).toEqual([
      undefined,
      "BAD_CERTIFICATE",
    ]);
  });

  const isOldNode = /^(20\.1[0-7]|21|22\.[0-8])\./.test(process.versions.node);
  (isOldNode ? test.skip : test)(
    "an intermediate authority can be trusted without its root, from Node 20.18 on",
    async () => {
      const url = await serve("below");
      expect([await byWget(url, trusting("middle")), await byUs(url, trusting("middle"))]).toEqual(["a", "a"]);
    },
  );
});
