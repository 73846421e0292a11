import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BBFetchException, openLayers } from "bb-fetch2";

/** BitBake expands an override even for a read that asks for no expansion, and fails if it cannot. We give the text. */
const isKnownDifference = (read, theirs) => theirs === "raises" && /, False\)$|" in /.test(read);

/** Carries out the cases here and in a BitBake. Each read that we answer must give what BitBake's does. */
export async function compareWithDatastore(cases, { bitbake, release, folder, judge }) {
  const input = JSON.stringify(cases);
  const expected = JSON.parse(
    execFileSync("python3", ["-B", judge, bitbake], { input, encoding: "utf8", maxBuffer: 2 ** 28 }),
  );

  mkdirSync(join(folder, "conf"), { recursive: true });
  writeFileSync(join(folder, "conf/layer.conf"), `BBPATH = "\${LAYERDIR}"\nLAYERSERIES_CORENAMES = "${release}"\n`);
  writeFileSync(join(folder, "conf/bitbake.conf"), "");
  let reported;
  // A function of the user's is not called with an unknown value.
  const functions = { report: (index, value) => void (reported[index] = value) };
  const layers = await openLayers([folder], {}, { functions, env: false });

  const result = { reads: 0, answered: 0, wrong: [] };
  for (const [n, { lines, python }] of cases.entries()) {
    const reads = [];
    const code = python.map((line) =>
      line.replace(/^out\(lambda: (.*)\)$/, (_, read) => `report(${reads.push(read) - 1}, repr(${read}))`),
    );
    const text = `${lines.join("\n")}\npython () {\n    ${code.join("\n    ")}\n}\n`;
    const path = join(folder, `case${n}.bb`);
    writeFileSync(path, text);
    reported = [];
    const d = await layers
      .loadRecipe(path)
      .catch((error) => (error instanceof BBFetchException ? undefined : Promise.reject(error)));
    const theirs = expected[n];
    if (!theirs) continue;
    const isRejected = d?.warnings.some(({ code }) => code === "RECIPE_REJECTED");
    result.reads += theirs.length;
    result.answered += reported.filter(Boolean).length;
    if (isRejected || reported.some((value, at) => value !== theirs[at] && !isKnownDifference(reads[at], theirs[at])))
      result.wrong.push({ text, ours: reported, theirs });
  }
  result.wrong.sort((a, b) => a.text.length - b.text.length);
  return result;
}
