import { execFileSync } from "node:child_process";
import { compileScript, Interpreter, repr, Stopped, Unknown } from "@bb-fetch2/python";

/** Runs a program, and gives `repr(result)`, `raises <class>`, or `unknown: <why>`. */
export function ours(text, python = new Interpreter()) {
  const globals = python.createGlobals();
  const outcome = python.evaluate((run) => {
    compileScript({ text: `${text}\n`, file: "test.py", line: 1 })(globals, run);
    return repr(globals.get("result", run), run);
  });
  if (outcome instanceof Stopped && outcome.raised) return `raises ${outcome.raised.exception.type.name}`;
  return outcome instanceof Unknown ? `unknown: ${outcome.cause.why}` : outcome;
}

const DRIVER = `
import json, sys, warnings
warnings.simplefilter("ignore")
def outcome(text):
    names = {"__name__": "test"}
    try:
        exec(text, names)
        return repr(names["result"])
    except Exception as error:
        return "raises " + type(error).__name__
json.dump([outcome(text) for text in json.load(sys.stdin)], sys.stdout)
`;

/** The same from the host's Python, for many programs at once. */
export function theirs(programs) {
  const input = JSON.stringify(programs);
  return JSON.parse(execFileSync("python3", ["-c", DRIVER], { input, encoding: "utf8", maxBuffer: 2 ** 28 }));
}

/** Programs that each start with a line `## title`. */
export function programsOf(text) {
  return text
    .split(/^## /m)
    .slice(1)
    .map((part) => [part.slice(0, part.indexOf("\n")), part.slice(part.indexOf("\n") + 1)]);
}
