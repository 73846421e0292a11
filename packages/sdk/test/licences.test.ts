import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installedProject } from "@bb-fetch2/test-support/installed";

test("the package has the licence of each library that the build inlines, those of the unpack worker included", () => {
  const dist = join(installedProject(), "node_modules/bb-fetch2/dist");
  const read = (name: string) => readFileSync(join(dist, name), "utf8");
  // The bundler names the source of each piece of code in a comment.
  const code = readdirSync(dist)
    .filter((name) => name.endsWith(".js"))
    .map(read)
    .join("");
  const pieces = code.matchAll(/#region \S*node_modules\/\.pnpm\/[^/]+\/node_modules\/((?:@[^/]+\/)?[^/]+)/g);
  const inlined = [...new Set([...pieces].map(([, name]) => name))];
  expect(inlined).toEqual(expect.arrayContaining(["tar-stream", "unzipper", "node-fetch"]));
  expect(inlined).not.toContain("@aws-sdk/credential-providers");

  const sections = read("THIRD-PARTY-NOTICES.txt").split(/^={80}$/m);
  const hasNotice = (name: string) => sections.some((text) => text.includes(`\n${name} `) && /copyright/i.test(text));
  expect(inlined.filter((name) => !hasNotice(name))).toEqual([]);
  const licence = readFileSync(join(__dirname, "../../../node_modules/tar-stream/LICENSE"), "utf8").trim();
  expect(sections.find((text) => text.includes("\ntar-stream "))).toContain(licence);
});
