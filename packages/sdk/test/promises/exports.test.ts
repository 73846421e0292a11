// The first promise: a program written against a release keeps compiling and running.
import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import ts from "typescript";

const ROOT = resolve(__dirname, "../../../..");
const MODULES = {
  "bb-fetch2": "bb-fetch2",
  testing: "bb-fetch2/testing",
  "uri-parser": "@bb-fetch2/uri-parser",
  mirrors: "@bb-fetch2/mirrors",
  unpack: "@bb-fetch2/unpack",
};

/** Version 2 changed the types of these modules alone. */
const RELEASED = [
  ...Object.keys(MODULES).map((module) => `version-1/${module}`),
  "version-2/bb-fetch2",
  "version-2/unpack",
];
const PROGRAMS = ["version-1", "version-2"].map((version) => join(__dirname, version, "program.ts"));

/** Programs only pass these in, so they may come to accept more. Every other type must stay readable as it was. */
const ONLY_GIVEN = /Options$/;
/** Programs only get these from us, so they may gain members. Every other type must still accept what it accepted. */
const ONLY_RECEIVED = /Context$|^Settings$|^FetchMatchers$/;

// TypeScript lets a method's parameters narrow, and a property's not. With one alias for both sides it would compare
// only the alias's arguments.
const AS_PROPERTIES = "{ [K in keyof T]: T[K] extends (...args: infer A) => infer R ? (...args: A) => R : T[K] }";
const HELPERS = `
type From<T> = ${AS_PROPERTIES};
type To<T> = ${AS_PROPERTIES};
declare function fits<A extends B, B>(): void;
type Callbacks<First> = { map: (item: First, index: number, all: First[]) => unknown; then: (value: object) => unknown };
type UsesOf<F> = F extends (...args: infer A) => unknown
  ? { [Use in "map" | "then"]: F extends Callbacks<A extends [] ? object : A[0]>[Use] ? Callbacks<A extends [] ? object : A[0]>[Use] : unknown }
  : { map: unknown; then: unknown };
type AsCallback<F> = UsesOf<F>["map"] & UsesOf<F>["then"];
type AsCallbacks<T> = { [K in keyof T]: AsCallback<T[K]> };
`;

// To call every patch unofficial was a wrong result, and to correct one is no break.
const declarationsOf = (file) =>
  readFileSync(join(__dirname, `${file}.d.ts`), "utf8").replace('"unofficial"', '"unofficial" | "backport"');

function exportsOf(file) {
  const found = declarationsOf(file).matchAll(/^export (?:declare )?(\w+) Released_(\w+)(<)?(?: extends (\w+))?/gm);
  return [...found].map(([, kind, name, generic, parent]) => ({ kind, name, generic, parent }));
}

function checksOf({ kind, name, generic }) {
  // A new optional parameter breaks `list.map(f)` and `promise.then(f)`, which pass more than `f` asked for.
  if (kind === "function" || kind === "const")
    return [`typeof Released_${name}`, `AsCallback<typeof Released_${name}>`].map(
      (type) => `fits<typeof Today.${name}, ${type}>()`,
    );
  const [today, released] = [`Today.${name}`, `Released_${name}`].map((type) => type + (generic ? "<{ a: 1 }>" : ""));
  const readable = `fits<From<${today}>, To<${released}>>()`;
  const passable = `fits<From<${today}>, AsCallbacks<${released}>>()`;
  if (kind === "class") {
    return [
      readable,
      passable,
      `fits<ConstructorParameters<typeof ${released}>, ConstructorParameters<typeof ${today}>>()`,
    ];
  }
  return [
    `fits<keyof ${released}, keyof ${today}>()`,
    ...(ONLY_GIVEN.test(name) ? [] : [readable, ...(kind === "interface" ? [passable] : [])]),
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
  return [`import type * as Today from "${MODULES[basename(file)]}";`, declarations, HELPERS, ...checks].join("\n");
}

test("the types of each release accept what they accepted and give what they gave, and its program compiles", () => {
  const wider = declarationsOf("version-1/bb-fetch2")
    .replace("Released_getSrcrev(d: DataStore, options?: FetchOptions)", "Released_getSrcrev(d: DataStore)")
    .replace("localpath(url: string)", "localpath(url: string | URL)")
    .replace("interface Released_FetchOptions {", "interface Released_FetchOptions { gone?: 1;");
  const [broken, ...errors] = compile([
    programFor("version-1/bb-fetch2", wider),
    ...RELEASED.map((file) => programFor(file)),
    ...PROGRAMS.map((path) => readFileSync(path, "utf8")),
  ]);
  expect(errors.flat()).toEqual([]);
  // The check can fail: it sees a new parameter, one that has narrowed, and an option that has gone.
  expect(broken).toEqual(
    ["Today.Fetch>, To", "Today.Fetch>, AsCallbacks", "Today.getSrcrev", "FetchOptions"].map(expect.stringContaining),
  );
});

test.each(RELEASED)("the functions and classes of %s are there, with their parents", async (file) => {
  const today = await import(MODULES[basename(file)]);
  const values = exportsOf(file).filter(({ kind }) => ["function", "class", "const"].includes(kind));
  expect(values.length).toBeGreaterThan(0);
  expect(values.filter(({ name }) => today[name] === undefined)).toEqual([]);
  const children = values.filter(({ parent }) => today[parent]);
  expect(children.filter(({ name, parent }) => !(today[name].prototype instanceof today[parent]))).toEqual([]);
});
