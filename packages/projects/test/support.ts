import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sh } from "@bb-fetch2/test-support/helpers";
import { checkoutProject } from "bb-fetch2";
import { tempDir, writeTree } from "bb-fetch2/testing";
import { stringify } from "yaml";

export const kasFile = (content = {}, includes = undefined) =>
  stringify({ header: { version: 20, includes }, ...content }, { version: "1.1" });

export const urlOf = (repo) => `file://${repo.path}`;

/** Git as the user runs it in a checkout. */
export const git = (folder, ...args) =>
  sh(folder, "git", "-c", "user.name=User", "-c", "user.email=user@example.org", ...args);

export const patchOf = (file, from, to) => `--- a/${file}\n+++ b/${file}\n@@ -1 +1 @@\n-${from}\n+${to}\n`;

/** A folder of project files, with a work folder and caches of its own. */
export function makeSite(files = {}) {
  const top = tempDir();
  const [dir, work, dlDir, cacheDir] = ["product", "work", "downloads", "cache"].map((name) => join(top, name));
  writeTree(top, { "product/README": "" });
  writeTree(dir, files);
  const warnings = [];
  const onEvent = (event) => event.type === "warning" && warnings.push(event);
  const options = { dlDir, cacheDir, onEvent, env: {} };
  const kas = (names = "kas.yml") => ({ kas: names.split(":").map((name) => join(dir, name)) });
  return {
    top,
    dir,
    work,
    options,
    warnings,
    kas,
    write: (more) => writeTree(dir, more),
    read: (path) => readFileSync(join(work, path), "utf8"),
    checkout: (names = undefined, more = {}) => checkoutProject(kas(names), { ...options, to: work, ...more }),
  };
}

export const statesOf = ({ repositories }) => Object.fromEntries(repositories.map(({ name, state }) => [name, state]));
