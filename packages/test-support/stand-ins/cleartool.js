// Stands in for cleartool and rcleartool, after IBM's command reference. Its first argument is a folder with one
// subfolder for each label, and it appends each call to the file "calls" there.
const { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync } = require("node:fs");
const { join } = require("node:path");

const [store, verb, ...args] = process.argv.slice(2);
if (!existsSync(store)) {
  console.error('CRCLI2008E: Login failed. Use "rcleartool login".');
  process.exit(1);
}
appendFileSync(join(store, "calls"), `${[verb, ...args].join(" ")}\n`);

if (verb === "mkview") mkdirSync(args.at(-1));
else if (verb === "rmview") rmSync(args.at(-1), { recursive: true });
else {
  const spec = readFileSync(args.at(-1), "utf8");
  const [, label] = /^element \* (?!CHECKEDOUT)(?:\/main\/)?(.*)$/m.exec(spec);
  for (const [, path] of spec.matchAll(/^load \/(.*)$/gm)) cpSync(join(store, label, path), path, { recursive: true });
}
