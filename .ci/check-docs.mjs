// Compiles each ```ts block of the Markdown files, follows their relative links, and wants a doc comment on each export.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const ENTRIES = ["sdk", "testing", "uri-parser", "mirrors", "unpack"].map((name) => `packages/${name}/src/index.ts`);

const pages = execFileSync("git", ["ls-files", "*.md"], { encoding: "utf8" }).trim().split("\n");
const samples = new Map();
const faults = [];

for (const page of pages) {
  const text = readFileSync(page, "utf8");
  for (const { 1: code, index } of text.matchAll(/^```ts\n([^]*?)^```$/gm)) {
    // Blank lines in place of the text above make the compiler's line numbers those of the page.
    const above = "\n".repeat(text.slice(0, index).split("\n").length);
    samples.set(resolve(`${page}.${index}.ts`), `${above}${code}export {};\n`);
  }
  const prose = text.replace(/^```[^]*?^```$|`[^`\n]*`/gm, "");
  for (const [, target] of prose.matchAll(/\]\((?!\w+:|#)([^)#\s]+)[^)]*\)/g)) {
    if (!existsSync(resolve(dirname(page), target))) faults.push(`${page}: the link to ${target} leads nowhere`);
  }
}

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("."));
const host = ts.createCompilerHost(options);
host.readFile = (path) => samples.get(path) ?? ts.sys.readFile(path);
const program = ts.createProgram([...samples.keys(), ...ENTRIES], options, host);

for (const path of samples.keys()) {
  const file = program.getSourceFile(path);
  for (const { start, messageText } of ts.getPreEmitDiagnostics(program, file)) {
    const page = relative(".", path).replace(/\.\d+\.ts$/, "");
    const line = file.getLineAndCharacterOfPosition(start ?? 0).line + 1;
    faults.push(`${page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
  }
}

const checker = program.getTypeChecker();
for (const entry of ENTRIES) {
  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.getDocumentationComment(checker).length === 0)
      faults.push(`${entry}: ${exported.name} has no doc comment`);
  }
}

for (const fault of faults) console.error(fault);
console.log(`${pages.length} pages, ${samples.size} samples, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
