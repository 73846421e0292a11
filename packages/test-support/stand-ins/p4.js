// Stands in for p4, after the Helix Core command reference. Its first argument is a JSON file:
// { port, login, labels: { name: change }, changes: [{ "//depot/path": content, or null to delete }] }
const { existsSync, mkdirSync, readFileSync, writeFileSync } = require("node:fs");
const { dirname } = require("node:path");
const { parseArgs } = require("node:util");

const [file, ...args] = process.argv.slice(2);
const valued = ["u", "p", "m", "s", "o"].map((name) => [name, { type: "string", short: name }]);
const flags = ["e", "q"].map((name) => [name, { type: "boolean", short: name }]);
const { values, positionals } = parseArgs({
  args,
  options: Object.fromEntries([...valued, ...flags]),
  allowPositionals: true,
});
const [command, spec] = positionals;

function fail(message) {
  console.error(message);
  process.exit(1);
}

const configured = process.env.P4CONFIG && /^P4PORT=(.*)$/m.exec(readFileSync(process.env.P4CONFIG, "utf8"))[1];
if (command === "set") {
  if (configured) console.log(`P4PORT=${configured}`);
  process.exit(0);
}
const depot = existsSync(file) && JSON.parse(readFileSync(file, "utf8"));
if (!depot || (values.p ?? configured) !== depot.port) {
  fail("Perforce client error:\n\tConnect to server failed; check $P4PORT.\n\tconnect: Connection refused");
}
if (depot.login && depot.login !== `${values.u}:${process.env.P4PASSWD}`)
  fail("Perforce password (P4PASSWD) invalid or unset.");

const [, pattern, at] = /^([^@#]*)[@#]?(.*)$/.exec(spec);
const matches = (path) => (pattern.endsWith("...") ? path.startsWith(pattern.slice(0, -3)) : path === pattern);
const history = depot.changes
  .flatMap((change, index) => Object.entries(change).map(([path, content]) => ({ path, content, change: index + 1 })))
  .filter(({ path }) => matches(path));

if (command === "changes") {
  if (history.length > 0) console.log(`Change ${history.at(-1).change} on 2020/01/01 by test@client 'change '`);
} else if (command === "files") {
  const wanted = history.filter(({ change }) => change <= (depot.labels?.[at] ?? Number(at)));
  if (wanted.length === 0) console.error(`${spec} - no such file(s).`);
  for (const [path, { content, change }] of new Map(wanted.map((version) => [version.path, version]))) {
    const revision = wanted.filter((version) => version.path === path).length;
    if (content !== null || !values.e)
      console.log(`${path}#${revision} - ${content === null ? "delete" : "edit"} change ${change} (text)`);
  }
} else if (command === "print") {
  mkdirSync(dirname(values.o), { recursive: true });
  writeFileSync(values.o, history[at - 1].content);
} else fail(`Unknown command.  Try 'p4 help' for info.`);
