import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { FetchError } from "@bb-fetch2/errors";
import { runTool } from "@bb-fetch2/host-tools";
import type { RunResult } from "@bb-fetch2/host-tools";
import { mistake, placeOf } from "../document/node";
import type { Position } from "../document/node";
import type { Workspace } from "../workspace/workspace";
import type { Checkout } from "./checkout";

/** A key that may sign a repository. One without a file must be in the user's own keyring. */
export interface Signer {
  readonly name: string;
  readonly type: "gpg" | "ssh";
  readonly file: string | undefined;
  readonly fingerprint: string | undefined;
  readonly keyserver: string | undefined;
  readonly at: Position;
}

const PROGRAMS = {
  "gpg.program": "gpg",
  "gpg.openpgp.program": "gpg",
  "gpg.ssh.program": "ssh-keygen",
  "gpg.x509.program": "false",
  "gpg.minTrustLevel": "undefined",
};

/** Throws unless one of `signers` has signed the wanted tag, or else the wanted commit. No other key counts. */
export async function verifySignature(
  checkout: Checkout,
  signers: readonly Signer[],
  workspace: Workspace,
): Promise<void> {
  const keys = new Keys(workspace);
  for (const signer of signers) await keys.add(signer);
  const { tag, revision } = checkout.downloaded;
  const git = await checkout.staged();
  const args = tag ? ["verify-tag", "--raw", `refs/tags/${tag}`] : ["verify-commit", "--raw", revision];
  const settings = { ...PROGRAMS, "gpg.ssh.allowedSignersFile": keys.allowedSigners };
  const { exitCode, stderr } = await git.attempt(args, { env: { GNUPGHOME: keys.home }, settings });
  const isThatCommit = !tag || (await git.commitOf(`refs/tags/${tag}`)) === (await git.commitOf(revision));
  // Git also says "Good" of an ssh key that is not among the allowed ones, but then names nobody.
  const isAllowed = /^\[GNUPG:\] VALIDSIG |^Good "git" signature for allowed /m.test(stderr);
  if (exitCode === 0 && isAllowed && isThatCommit) return;
  const { name, at } = checkout.repository;
  const what = tag ? `The tag ${tag}` : `The commit ${revision}`;
  const who = signers.map((signer) => signer.name).join(" or ");
  throw new FetchError(`${placeOf(at)}: ${what} of ${name} has no valid signature by ${who}.`, {
    code: "BAD_SIGNATURE",
    hint: "Check that the revision is the one you mean, and that allowed_signers has its signer's present key.",
  });
}

/** A keyring and a list of ssh keys, both empty at first. */
class Keys {
  readonly home: string;
  readonly allowedSigners: string;

  constructor(private readonly workspace: Workspace) {
    this.home = workspace.scratch();
    this.allowedSigners = join(this.home, "allowed-signers");
    writeFileSync(this.allowedSigners, "");
    writeFileSync(join(this.home, "gpg.conf"), "no-autostart\n");
  }

  async add(signer: Signer): Promise<void> {
    const { name, file, fingerprint, at } = signer;
    if (file && !existsSync(file)) throw mistake(at, `The key file of ${name} does not exist.`);
    const found = signer.type === "ssh" ? await this.#addSsh(file ?? "") : await this.#addGpg(signer);
    if (found.length !== 1) throw mistake(at, `The key file of ${name} must hold one key, and holds ${found.length}.`);
    const wanted = signer.type === "gpg" ? fingerprint?.toUpperCase() : fingerprint;
    if (wanted && found[0] !== wanted) {
      throw new FetchError(`${placeOf(at)}: The key of ${name} has the fingerprint ${found[0]}, and not ${wanted}.`, {
        code: "BAD_SIGNATURE",
      });
    }
  }

  async #addSsh(file: string): Promise<string[]> {
    const keys = readFileSync(file, "utf8").match(/^(ssh|ecdsa|sk)-\S+ [\w+/=]+/gm) ?? [];
    if (keys.length !== 1) return keys;
    writeFileSync(this.allowedSigners, `allowed namespaces="git" ${keys[0]}\n`, { flag: "a" });
    return (await this.#run(["ssh-keygen", "-l", "-E", "sha256", "-f", "-"], keys[0])).stdout.match(/SHA256:\S+/) ?? [];
  }

  async #addGpg({ name, file, fingerprint = "", keyserver, at }: Signer): Promise<string[]> {
    const gpg = ["gpg", "--batch", "--no-autostart"];
    const key = file
      ? readFileSync(file)
      : (await this.#run([...gpg, "--armor", "--export", "--", fingerprint])).stdout;
    if (!file && key.length === 0) {
      throw new FetchError(`${placeOf(at)}: The key of ${name} is not in your keyring, and no key server is asked.`, {
        code: "BAD_SIGNATURE",
        hint: `Get the key ${fingerprint} from ${keyserver} with gpg --recv-keys, or keep it in the project.`,
      });
    }
    const { stdout } = await this.#run([...gpg, "--homedir", this.home, "--status-fd=1", "--import"], key);
    return [...new Set(Array.from(stdout.matchAll(/^\[GNUPG:\] IMPORT_OK \d+ (\w+)/gm), ([, found = ""]) => found))];
  }

  #run(command: readonly string[], input?: string | Buffer): Promise<RunResult> {
    return runTool(command, { env: process.env, input, allowFailure: true, signal: this.workspace.signal });
  }
}
