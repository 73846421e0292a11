import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { DataStore, mirrorRecipes } from "bb-fetch2";
import { makeBuild, tempDir } from "bb-fetch2/testing";
import { startS3Server } from "./servers/s3";

/** A recipe that is nothing but these variables. */
export function recipe(vars, name = "app") {
  return { name, load: () => new DataStore(vars) };
}

/** Flips a bit of one byte, as a bad disk would: the size and the time stay as they were. */
export function flipByte(path, fraction = 0.5) {
  const { mtimeNs, mode } = statSync(path, { bigint: true });
  const bytes = readFileSync(path);
  bytes[Math.floor(bytes.length * fraction)] ^= 0x10;
  chmodSync(path, 0o644);
  writeFileSync(path, bytes);
  chmodSync(path, Number(mode));
  execFileSync("touch", [`--date=@${String(mtimeNs).replace(/\d{9}$/, ".$&")}`, path]);
}

/** The absolute paths of the files below a folder whose relative path matches. */
export function filesIn(folder, pattern) {
  const names = readdirSync(folder, { recursive: true }).map(String);
  return names.flatMap((name) => (pattern.test(name) && !name.startsWith(".bb-fetch2") ? [join(folder, name)] : []));
}

export const namesOf = (dlDir, items) => items.map(({ path }) => relative(dlDir, path)).sort();

/** A mirror to write to, with the means to read and change it behind the back of the code under test. */
export const MIRRORS = {
  "a folder": { needs: ["git"], start: async () => folderMirror() },
  S3: { needs: ["git", "minio"], start: s3Mirror },
};

function folderMirror() {
  return () => {
    const folder = tempDir();
    return withHelpers({
      to: folder,
      url: `file://${folder}/`,
      vars: {},
      get: async (name) => readFileSync(join(folder, name)),
      put: async (name, bytes) => writeFileSync(join(folder, name), bytes),
      names: async () => readdirSync(folder).sort(),
    });
  };
}

async function s3Mirror() {
  const s3 = await startS3Server();
  let count = 0;
  return () => {
    const prefix = `m${++count}/`;
    return withHelpers({
      s3,
      to: `${s3.url}/${prefix}`,
      url: `${s3.url}/${prefix}`,
      vars: s3.vars,
      get: (name) => s3.get(prefix + name),
      put: (name, bytes) => s3.put(prefix + name, bytes),
      names: async () => (await s3.keys()).flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : [])),
    });
  };
}

function withHelpers(mirror) {
  return {
    ...mirror,
    /** Mirrors one recipe, from a new DL_DIR unless it names one. */
    async add(vars, options = {}) {
      const warnings = [];
      const onEvent = (event) => event.type === "warning" && warnings.push(event.code);
      const recipes = [recipe({ DL_DIR: tempDir(), ...mirror.vars, ...vars })];
      const report = await mirrorRecipes(recipes, { to: mirror.to, retryDelayMs: 1, onEvent, ...options });
      const codes = report.failed.map(({ error }) => error.code);
      return { ...report, actions: report.sources.map(({ action }) => action), codes, warnings };
    },
    /** What a build that has nothing but the mirror unpacks. */
    serve(vars, options = {}) {
      const only = { PREMIRRORS: `.*://.*/.* ${mirror.url}`, BB_FETCH_PREMIRRORONLY: "1" };
      return makeBuild({ ...mirror.vars, ...vars, ...only, DL_DIR: tempDir() }, options).unpacked();
    },
  };
}
