import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { openLayers } from "bb-fetch2";
import { makeGitRepo, sha256, tempDir, writeTree } from "bb-fetch2/testing";
import { LAYER_CONF } from "../command";
import { installedCommand } from "../installed";

export const FOREIGN = { "vendor-sdk.zip": "The user's own file.", "notes/todo.done": "" };

/** One source at one pin, and the files that it must unpack to. */
export interface Wanted {
  readonly vars: Record<string, string>;
  readonly tree: Record<string, string>;
}

/**
 * A layer, its upstreams, a DL_DIR, a mirror and a lock, with what the model knows of them. The recipes are `lib`, a
 * pinned commit; `head`, the floating head of main; `data`, a pinned file with one more for its native variant; and
 * `blob`, a file with no checksum.
 */
export class World {
  readonly dir = tempDir();
  readonly repo = makeGitRepo({ README: "commit 0" });
  readonly lockFile = join(this.dir, "lock.inc");
  readonly #texts = new Map([[this.repo.head, "commit 0"]]);
  readonly #prefix = `/${sha256(this.dir).slice(0, 8)}`;
  /** How long each command last took, so that a kill can fall within it. */
  readonly #durations = new Map<string, number>();
  dlDir = writeTree(tempDir(), FOREIGN);
  lib = { branch: "main", commit: this.repo.head };
  release = 0;
  /** All that the blob's URL has ever given, the present one last. */
  readonly blobs: string[] = [];

  /** All that the mirror has ever served. */
  readonly mirrored = new Map<string, Wanted>();
  /** All that DL_DIR must serve offline. */
  readonly cached = new Map<string, Wanted>();
  pins: { head?: string; blob?: string } = {};
  /** The lines that the user has added to the lock. */
  readonly ownLines: string[] = [];
  /** Whether a byte of DL_DIR has flipped since the last repair. */
  isDamaged = false;

  constructor(
    readonly mirror,
    readonly server,
    readonly daemon,
  ) {
    this.changeBlob();
    this.server.serve(`${this.#prefix}/native.txt`, "native");
    this.releaseData();
  }

  url = (name) => `${this.server.url}${this.#prefix}/${name}`;
  gitUrl = (branch) => this.daemon.urlOf(this.repo).replace(/main$/, branch);
  tip = (branch) => this.repo.git("for-each-ref", "--format=%(objectname)", `refs/heads/${branch}`);
  isOn = (branch, commit) => this.repo.git("for-each-ref", `--contains=${commit}`, `refs/heads/${branch}`) !== "";

  /** Adds a commit to a branch, or puts it in place of the branch's last one. */
  commit(branch, { force = false } = {}) {
    const base = this.tip(branch) || this.tip("main");
    const isRoot = this.#texts.get(base) === "commit 0";
    this.repo.git("checkout", "--quiet", "-B", branch, force && !isRoot ? `${base}^` : base);
    const content = `commit ${this.#texts.size}`;
    this.#texts.set(this.repo.commit({ README: content }), content);
    this.repo.git("checkout", "--quiet", "main");
  }

  changeBlob() {
    this.blobs.push(`blob ${this.blobs.length}`);
    this.server.serve(`${this.#prefix}/blob.txt`, this.blobs.at(-1));
  }

  releaseData() {
    this.release += 1;
    this.server.serve(`${this.#prefix}/data-${this.release}.txt`, `data ${this.release}`);
    this.writeLayer();
  }

  writeLayer() {
    const data = `${this.url(`data-${this.release}.txt`)};sha256sum=${sha256(`data ${this.release}`)}`;
    const native = `${this.url("native.txt")};sha256sum=${sha256("native")}`;
    writeTree(join(this.dir, "meta"), {
      "conf/layer.conf": LAYER_CONF,
      "classes/native.bbclass": 'OVERRIDES .= ":class-native"\n',
      "recipes/lib_git.bb": `SRC_URI = "${this.gitUrl(this.lib.branch)}"\nSRCREV = "${this.lib.commit}"\n`,
      "recipes/head_git.bb": `SRC_URI = "${this.gitUrl("main")}"\nSRCREV = "\${AUTOREV}"\n`,
      "recipes/data_1.bb": `SRC_URI = "${data}"\nSRC_URI:append:class-native = " ${native}"\nBBCLASSEXTEND = "native"\n`,
      "recipes/blob_1.bb": `SRC_URI = "${this.url("blob.txt")}"\n`,
    });
  }

  gitSource(branch, commit): Wanted {
    return { vars: { SRC_URI: this.gitUrl(branch), SRCREV: commit }, tree: { "git/README": this.#texts.get(commit) } };
  }

  fileSource(name, content): Wanted {
    return { vars: { SRC_URI: `${this.url(name)};sha256sum=${sha256(content)}` }, tree: { [name]: content } };
  }

  /** What the lock makes of the two recipes that it can pin. */
  async readPins() {
    if (!existsSync(this.lockFile)) return {};
    const layers = await openLayers([join(this.dir, "meta")], {}, { confFiles: [this.lockFile] });
    const load = (name) => layers.loadRecipe(join(this.dir, "meta/recipes", name));
    const head = (await load("head_git.bb")).getVar("SRCREV");
    const blob = (await load("blob_1.bb")).getVarFlag("SRC_URI", "sha256sum");
    return { ...(head !== "AUTOINC" && { head }), ...(blob && { blob }) };
  }

  /** Runs the installed command on the layer. `killAt` is the part of its usual time after which it gets SIGKILL. */
  async run(args, { dlDir = this.dlDir, killAt = undefined } = {}) {
    const lock = existsSync(this.lockFile) ? ["--conf", this.lockFile] : [];
    const all = [...args, "--layer", "meta", "--dl-dir", dlDir, ...lock, "--json"];
    const started = performance.now();
    // In a group of its own, so that its tools die with it.
    const child = spawn(installedCommand(), all, {
      cwd: this.dir,
      env: { ...process.env, ...this.mirror.vars },
      detached: true,
    });
    const kill = () => child.exitCode === null && process.kill(-child.pid, "SIGKILL");
    const timer = killAt === undefined ? undefined : setTimeout(kill, killAt * (this.#durations.get(args[0]) ?? 1000));
    const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
    clearTimeout(timer);
    if (killAt === undefined) this.#durations.set(args[0], performance.now() - started);
    return { code, stderr, report: code === null || !stdout ? undefined : JSON.parse(stdout) };
  }
}
