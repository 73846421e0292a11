import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeBuild } from "@bb-fetch2/test-support/build";
import { run } from "@bb-fetch2/test-support/command";
import { inFlags } from "../src/advice";

const API = /the option \w|openLayers|defineFetcher|new DataStore/;

test.each([
  ["a missing class", "inherit gone", [], "or --layer. To do without it, use --allow-missing-class."],
  ["an unknown scheme", 'SRC_URI = "gn://example.org/a"', [], "Add your own with --fetcher."],
  ["an unknown scheme, in JSON", 'SRC_URI = "gn://example.org/a"', ["--json"], "Add your own with --fetcher."],
])("the advice for %s names flags", async (_, recipe, flags, advice) => {
  const dir = writeBuild({ "app.bb": recipe });
  const { stdout, stderr } = await run(dir, "fetch", "--build", ".", "--target", "app", "--offline", ...flags);
  expect(flags.length > 0 ? stdout : stderr).toContain(advice);
  expect(stdout + stderr).not.toMatch(API);
});

test("no advice that can reach the command still names the API", () => {
  const packages = join(__dirname, "../..");
  // The command reads with a recipe's store, and keeps the history where it needs it.
  const onlyForPrograms = /A plain DataStore|Write new Fetch|\{ history: true \}/;
  const texts = readdirSync(packages)
    .filter((name) => !["cli", "testing", "test-support", "trials"].includes(name))
    .flatMap((name) =>
      readdirSync(join(packages, name, "src"), { recursive: true, encoding: "utf8" })
        .filter((file) => file.endsWith(".ts"))
        .flatMap((file) => readFileSync(join(packages, name, "src", file), "utf8").split("\n")),
    )
    .filter((line) => !/^\s*(\/?\*|\/\/)/.test(line))
    .flatMap((line) => line.match(/"[^"]*"|`[^`]*`/g) ?? [])
    .map((text) => text.replace(/(\$\{\w+\})+/g, "x"))
    .filter((text) => API.test(text) && !onlyForPrograms.test(text));
  expect(texts.length).toBeGreaterThan(5);
  expect(texts.map(inFlags).filter((text) => API.test(text))).toEqual([]);
});
