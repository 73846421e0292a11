// The first promise: a program written against a release keeps compiling and running.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";

const ROOT = resolve(__dirname, "../../../..");
const MODULES = {
  "bb-fetch2": "bb-fetch2",
  testing: "bb-fetch2/testing",
  "uri-parser": "@bb-fetch2/uri-parser",
  mirrors: "@bb-fetch2/mirrors",
  unpack: "@bb-fetch2/unpack",
};

/** Programs only pass these in, so they may come to accept more. Every other type must stay readable as it was. */
const ONLY_GIVEN = /Options$/;
/** Programs only get these from us, so they may gain members. Every other type must still accept what it accepted. */
const ONLY_RECEIVED = /Context$|^Settings$/;

// TypeScript lets a method's parameters narrow, and a property's not. With one alias for both sides it would compare
// only the alias's arguments.
const AS_PROPERTIES = "{ [K in keyof T]: T[K] extends (...args: infer A) => infer R ? (...args: A) => R : T[K] }";
const HELPERS = `
type From<T> = ${AS_PROPERTIES};
type To<T> = ${AS_PROPERTIES};
declare function fits<A extends B, B>(): void;
`;

const declarationsOf = (file) => readFileSync(join(__dirname, "version-1", `${file}.d.ts`), "utf8");

function exportsOf(file) {
  const found = declarationsOf(file).matchAll(/^export (?:declare )?(\w+) Released_(\w+)(<)?(?: extends (\w+))?/gm);
  return [...found].map(([, kind, name, generic, parent]) => ({ kind, name, generic, parent }));
}

function checksOf({ kind, name, generic }) {
  if (kind === "function" || kind === "const") return [`fits<typeof Today.${name}, typeof Released_${name}>()`];
  const [today, released] = [`Today.${name}`, `Released_${name}`].map((type) => type + (generic ? "<{ a: 1 }>" : ""));
  const readable = `fits<From<${today}>, To<${released}>>()`;
  if (kind === "class") {
    return [readable, `fits<ConstructorParameters<typeof ${released}>, ConstructorParameters<typeof ${today}>>()`];
  }
  return [
    `fits<keyof ${released}, keyof ${today}>()`,
    ...(ONLY_GIVEN.test(name) ? [] : [readable]),
    ...(ONLY_RECEIVED.test(name) ? [] : [`fits<From<${released}>, To<${today}>>()`]),
  ];
}

/** Compiles each text as a module of its own, and gives each one's errors with the lines that they are on. */
function compile(texts) {
  const files = new Map(texts.map((text, index) => [join(ROOT, `promise-${index}.ts`), text]));
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()].map((path) => {
    const file = program.getSourceFile(path);
    return program.getSemanticDiagnostics(file).map(({ start, messageText }) => {
      const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
      return `${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  });
}

function programFor(file, declarations = declarationsOf(file)) {
  const checks = exportsOf(file).flatMap(checksOf);
  return [`import type * as Today from "${MODULES[file]}";`, declarations, HELPERS, ...checks].join("\n");
}

test("the types of version 1 accept what they accepted, and give what they gave", () => {
  const wider = declarationsOf("bb-fetch2")
    .replace("localpath(url: string)", "localpath(url: string | URL)")
    .replace("interface Released_FetchOptions {", "interface Released_FetchOptions { gone?: 1;");
  const [broken, ...errors] = compile([
    programFor("bb-fetch2", wider),
    ...Object.keys(MODULES).map((file) => programFor(file)),
  ]);
  expect(errors.flat()).toEqual([]);
  // The check can fail: it sees a parameter that has narrowed, and an option that has gone.
  expect(broken).toEqual([expect.stringContaining("Today.Fetch>"), expect.stringContaining("FetchOptions")]);
});

test.each(Object.keys(MODULES))("%s has the functions and classes of version 1, with their parents", async (file) => {
  const today = await import(MODULES[file]);
  const values = exportsOf(file).filter(({ kind }) => ["function", "class", "const"].includes(kind));
  expect(values.length).toBeGreaterThan(0);
  expect(values.filter(({ name }) => today[name] === undefined)).toEqual([]);
  const children = values.filter(({ parent }) => today[parent]);
  expect(children.filter(({ name, parent }) => !(today[name].prototype instanceof today[parent]))).toEqual([]);
});
