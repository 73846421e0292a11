import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const NOTICES = "THIRD-PARTY-NOTICES.txt";
const LIBRARY_FOLDER = /^\/.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/**
 * A build plug-in that writes the licence of each library whose code is in the output.
 *
 * @param {Set<string>} embedded the modules that another plug-in has put into the output as text.
 */
export const licenceNotices = (embedded) => ({
  name: "licence-notices",
  generateBundle(_, bundle) {
    const scripts = Object.values(bundle).filter(({ fileName }) => fileName.endsWith(".js"));
    // The types are built in a pass of their own.
    if (scripts.length === 0) return;
    const modules = [...scripts.flatMap(({ moduleIds }) => moduleIds), ...embedded];
    const folders = new Set(modules.flatMap((id) => LIBRARY_FOLDER.exec(id)?.[0] ?? []));
    if (folders.size > 0) this.emitFile({ type: "asset", fileName: NOTICES, source: noticesFor([...folders]) });
  },
});

/** Libraries with the same text share one section. */
function noticesFor(folders) {
  const libraries = folders.map(readLibrary).sort((a, b) => a.title.localeCompare(b.title, "en"));
  const titlesByText = new Map();
  for (const library of libraries) {
    const text = library.text || borrowedText(library, libraries);
    titlesByText.set(text, new Set(titlesByText.get(text)).add(library.title));
  }
  const sections = [...titlesByText].map(([text, titles]) => `${[...titles].join("\n")}\n\n${text}`);
  const heading = "The files in this folder hold code of the following libraries, under these licences.";
  return `${[heading, ...sections].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

function readLibrary(folder) {
  const read = (file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim();
  const { name, version, license, repository } = JSON.parse(read("package.json"));
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  const readme = readdirSync(folder).find((file) => /^readme/i.test(file));
  const inReadme = readme && /^.*Copyright \(c\)[^]*?DEALINGS\s+IN\s+THE\s+SOFTWARE\./im.exec(read(readme))?.[0];
  const text = files.sort().map(read).join("\n\n") || inReadme;
  const origin = (repository?.url ?? repository)?.replace(/^git\+|\.git$/g, "");
  return { title: `${name} ${version} (${license})`, license, origin, text };
}

/** Some packages of a monorepo are published without its licence file. */
function borrowedText({ title, license, origin }, libraries) {
  const sibling = libraries.find(
    (other) => other.text && origin && other.origin === origin && other.license === license,
  );
  if (!sibling) throw new Error(`${title} comes with no licence text, so it cannot be inlined. Make it a dependency.`);
  return sibling.text;
}
