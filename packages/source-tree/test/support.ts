import { join } from "node:path";
import { extractSource, loadRecipe } from "bb-fetch2";
import { makeTarball, readTree, tempDir, writeTree } from "bb-fetch2/testing";

export const lines = (...words) => words.map((word) => `${word}\n`).join("");

/** A unified diff of one hunk, whose lines start with a space, a minus or a plus. */
export function diff(file, hunk, { at = 1, from = `a/${file}`, to = `b/${file}` } = {}) {
  const range = (other) => {
    const count = hunk.filter((line) => line[0] !== other).length;
    return `${count === 0 ? 0 : at},${count}`;
  };
  return lines(`--- ${from}`, `+++ ${to}`, `@@ -${range("+")} +${range("-")} @@`, ...hunk);
}

export const creates = (file, text = "new") => diff(file, [`+${text}`], { from: "/dev/null" });

export const mail = (subject, body) =>
  lines(
    "From 0000000000000000000000000000000000000000 Mon Sep 17 00:00:00 2001",
    "From: Test <test@example.org>",
    "Date: Thu, 1 Jan 2015 00:00:00 +0000",
    `Subject: [PATCH] ${subject}`,
    "",
    "---",
  ) + body;

/** The recipe hello_1.0.bb, whose tarball has `source`. Each key of `patches` is what follows file:// in SRC_URI. */
export async function recipeWith(source, patches = {}, more = "") {
  const inFolder = Object.entries(source).map(([name, spec]) => [`hello-1.0/${name}`, spec]);
  const urls = ["hello.tar.gz", ...Object.keys(patches)].map((name) => `file://${name}`);
  const dir = writeTree(tempDir(), {
    "hello_1.0.bb": `SRC_URI = "${urls.join(" ")}"\n${more}\n`,
    "files/hello.tar.gz": makeTarball(Object.fromEntries(inFolder)),
    ...Object.fromEntries(Object.entries(patches).map(([name, text]) => [`files/${name.split(";")[0]}`, text])),
  });
  return loadRecipe(join(dir, "hello_1.0.bb"), { DL_DIR: join(dir, "downloads") });
}

export async function extracted(source, patches = {}, more = "") {
  const to = tempDir();
  const tree = await extractSource(await recipeWith(source, patches, more), { to });
  const files = readTree(tree.sourceDir, { ignore: [".git"] });
  return { ...tree, to, files, statuses: tree.patches.map(({ status }) => status) };
}
