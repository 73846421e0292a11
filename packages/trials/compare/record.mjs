// BitBake's side: its answers for a build folder. They are kept in files, because a parse takes minutes.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";

/** What recorder.py gives for a revision that only a server knows. */
export const FLOATING = "f10a7".repeat(8);

export const keyOf = ({ multiconfig, variant, path }) =>
  [multiconfig && `mc:${multiconfig}`, variant && `virtual:${variant}`, path].filter(Boolean).join(":");

/** The answers of one BitBake for one build folder. What is not in `folder` yet is asked for, and added. */
export class BitBakeRecord {
  constructor({ build, bitbake, folder, quick }) {
    Object.assign(this, { build, bitbake, folder, quick });
  }

  /** An entry for each variant of each recipe in each multiconfig. */
  recipes() {
    const file = join(this.folder, "recipes.jsonl");
    if (!fs.existsSync(file)) {
      const parts = join(this.folder, "parts");
      // A recipe that BitBake finds in its cache is not parsed again, so the parts of an interrupted run are kept.
      this.#run(["--parse-only"]);
      const entries = fs.readdirSync(parts).flatMap((name) => readLines(join(parts, name)));
      const byKey = new Map(entries.map((entry) => [keyOf(entry), entry]));
      const lines = [...byKey.keys()].sort().map((key) => `${JSON.stringify(byKey.get(key))}\n`);
      fs.writeFileSync(`${file}.new`, lines.join(""));
      fs.renameSync(`${file}.new`, file);
    }
    return readLines(file);
  }

  /** The keys of the recipes whose `do_fetch` is in the graph of `targets`, which are separated by spaces. */
  fetchedFor(targets) {
    const file = join(this.folder, "targets", `${targets.replaceAll(/[\s/]+/g, "+")}.dot`);
    if (!fs.existsSync(file)) {
      this.#run(["--graphviz", "--runall=fetch", ...targets.split(/\s+/)]);
      fs.rmSync(join(this.build, "pn-buildlist"));
      fs.copyFileSync(join(this.build, "task-depends.dot"), `${file}.new`);
      fs.renameSync(`${file}.new`, file);
      fs.rmSync(join(this.build, "task-depends.dot"));
    }
    const nodes = fs.readFileSync(file, "utf8").matchAll(/^"[^"]+\.do_fetch" \[label=".*\\n(.*)"\]$/gm);
    return [...nodes].map(([, key]) => key);
  }

  #run(args) {
    if (!this.bitbake) throw new Error(`${this.folder} has no answer to "bitbake ${args.join(" ")}". Give --bitbake.`);
    // Newer releases hash their configuration otherwise once this cache exists, and would parse everything twice.
    fs.rmSync(join(this.build, "cache/bb_codeparser.dat"), { force: true });
    const { status, error } = spawnSync(join(this.bitbake, "bin/bitbake"), ["-R", this.#install(), ...args], {
      cwd: this.build,
      env: {
        PATH: `${join(this.bitbake, "bin")}:${process.env.PATH}`,
        HOME: process.env.HOME,
        LC_ALL: "en_US.UTF-8",
        PYTHONDONTWRITEBYTECODE: "1",
      },
      stdio: ["ignore", process.stderr, process.stderr],
    });
    if (status !== 0) throw new Error(`"bitbake ${args.join(" ")}" failed in ${this.build}.`, { cause: error });
  }

  /** Gives the configuration file that makes BitBake record. It is the same in every run, so the cache stays valid. */
  #install() {
    for (const name of ["parts", "targets"]) fs.mkdirSync(join(this.folder, name), { recursive: true });
    const files = {
      "recorder.py": fs.readFileSync(new URL("bitbake/recorder.py", import.meta.url), "utf8"),
      "recorder.bbclass": fs.readFileSync(new URL("bitbake/recorder.bbclass", import.meta.url), "utf8"),
      "recorder.conf": [
        `COMPARE_RECORD = "${this.folder}"`,
        `COMPARE_QUICK = "${this.quick ? "1" : ""}"`,
        'INHERIT += "${COMPARE_RECORD}/recorder.bbclass"',
        'CACHE = "${COMPARE_RECORD}/cache"',
        'BB_NO_NETWORK = "1"',
        // Nothing is built, so neither a hash server nor the host's compilers and packers are needed.
        'BB_SIGNATURE_HANDLER = "OEBasicHash"',
        'BB_HASHSERVE = ""',
        'HOSTTOOLS_NONFATAL:append := " ${HOSTTOOLS}"',
        'HOSTTOOLS = ""\n',
      ].join("\n"),
    };
    for (const [name, text] of Object.entries(files)) {
      const path = join(this.folder, name);
      // BitBake parses every recipe again if a class has a new date.
      if (!fs.existsSync(path) || fs.readFileSync(path, "utf8") !== text) fs.writeFileSync(path, text);
    }
    return join(this.folder, "recorder.conf");
  }
}

function readLines(file) {
  const lines = fs.readFileSync(file, "utf8").split("\n");
  return lines.slice(0, -1).map((line) => JSON.parse(line));
}
