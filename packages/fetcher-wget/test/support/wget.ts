import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { makeBuild, tempDir, writeTree } from "bb-fetch2/testing";

// The suite sets it to keep the developer's own file out. These tests have homes of their own.
delete process.env.WGETRC;

/** The variables of a user with these files at home, and no system wgetrc but the file `system`. */
export function userWith(files = {}) {
  const HOME = writeTree(tempDir(), { system: "", ...files });
  return { HOME, SYSTEM_WGETRC: `${HOME}/system` };
}

/** What GNU Wget gets from a URL, or `undefined` where it fails. */
export function byWget(url, vars = userWith()) {
  const file = `${tempDir()}/out`;
  const env = { PATH: process.env.PATH, LC_ALL: "C.UTF-8", ...vars };
  return new Promise((resolve) => {
    execFile("wget", ["--tries=1", `--output-document=${file}`, url], { env }, (error) =>
      resolve(error ? undefined : readFileSync(file, "latin1")),
    );
  });
}

/** What we get from a URL at the first try, or the code of our error. */
export function byUs(url, vars = userWith(), options = {}) {
  return makeBuild(vars, { retries: 0, ...options })
    .fetch(url)
    .download()
    .then(
      ([{ localpath }]) => readFileSync(localpath, "latin1"),
      (error) => error.code,
    );
}
