import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { failure, sh } from "@bb-fetch2/test-support/helpers";
import { describeWith, makeGitRepo, tempDir, writeTree } from "bb-fetch2/testing";
import { kasFile, makeSite, urlOf } from "./support";

function sshKey() {
  const file = join(tempDir(), "key");
  sh("/", "ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", file);
  const sign = (repo, ...args) => repo.git("-c", "gpg.format=ssh", "-c", `user.signingKey=${file}`, ...args);
  return { text: readFileSync(`${file}.pub`, "utf8"), sign };
}

function gpgKey() {
  const home = tempDir();
  const gpg = (...args) => sh(home, "gpg", "--homedir", home, "--batch", "--passphrase", "", ...args);
  const stopAgent = () => sh(home, "gpgconf", "--homedir", home, "--kill", "gpg-agent");
  gpg("--quick-generate-key", "signer@example.org", "ed25519", "sign");
  stopAgent();
  writeTree(home, { tool: { content: `#!/bin/sh\nexec gpg --homedir ${home} "$@"\n`, mode: 0o755 } });
  function sign(repo, ...args) {
    repo.git("-c", `gpg.program=${home}/tool`, "-c", "user.signingKey=signer@example.org", ...args);
    stopAgent();
  }
  return { text: gpg("--armor", "--export"), sign };
}

function checkoutOf(repo, revision, signer, key = "") {
  const a = { url: urlOf(repo), ...revision, signed: true, allowed_signers: ["maker"] };
  const site = makeSite({ key, "kas.yml": kasFile({ signers: { maker: signer }, repos: { own: null, a } }) });
  return site.checkout().then(
    () => "verified",
    (error) => (existsSync(join(site.work, "a")) ? "checked out all the same" : error.code),
  );
}

describeWith("gpg", "ssh-keygen")("a signed repository", () => {
  test.each([
    ["ssh", sshKey],
    ["gpg", gpgKey],
  ])("needs the %s signature of an allowed key, on its tag or else its commit", async (type, makeKey) => {
    const [repo, maker, stranger] = [makeGitRepo(), makeKey(), makeKey()];
    const unsigned = repo.head;
    maker.sign(repo, "tag", "-sm", "Good", "good");
    stranger.sign(repo, "tag", "-sm", "Bad", "bad");
    repo.tag("plain");
    stranger.sign(repo, "commit", "-S", "--allow-empty", "-m", "Bad");
    const byStranger = repo.head;
    maker.sign(repo, "commit", "-S", "--allow-empty", "-m", "Good");
    const signer = { type, repo: "own", path: "key" };
    const outcomesOf = (...revisions) => Promise.all(revisions.map((one) => checkoutOf(repo, one, signer, maker.text)));

    expect(await outcomesOf({ tag: "good" }, { branch: "main" })).toEqual(["verified", "verified"]);
    const refused = await outcomesOf({ tag: "bad" }, { tag: "plain" }, { commit: unsigned }, { commit: byStranger });
    expect(refused).toEqual(Array(4).fill("BAD_SIGNATURE"));
    const wrongPrint = { ...signer, fingerprint: "A".repeat(40) };
    expect(await checkoutOf(repo, { tag: "good" }, wrongPrint, maker.text)).toBe("BAD_SIGNATURE");
  });

  test("cannot vouch for itself through a file that it includes, or a key that it holds", async () => {
    const [repo, key] = [makeGitRepo({ "inc.yml": kasFile({ repos: { a: { signed: false } } }) }), sshKey()];
    const a = { url: urlOf(repo), branch: "main", signed: true, allowed_signers: ["maker"] };
    const signers = { maker: { type: "ssh", repo: "own", path: "key" } };
    const site = makeSite({
      key: key.text,
      "kas.yml": kasFile({ signers, repos: { own: null, a } }, [{ repo: "a", file: "inc.yml" }]),
    });
    expect((await failure(site.checkout())).code).toBe("BAD_SIGNATURE");
    repo.commit({ key: key.text });
    key.sign(repo, "commit", "-S", "--allow-empty", "-m", "Signed");
    expect(await checkoutOf(repo, { branch: "main" }, { type: "ssh", repo: "a", path: "key" })).toBe("BAD_PROJECT");
  });

  test("is refused where its key is only on a key server", async () => {
    const signer = { gpg_keyserver: "keys.example.org", fingerprint: "A".repeat(40) };
    expect(await checkoutOf(makeGitRepo(), { branch: "main" }, signer)).toBe("BAD_SIGNATURE");
  });
});
