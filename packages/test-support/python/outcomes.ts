import { execFileSync } from "node:child_process";
import { compileScript, Interpreter, repr, Stopped, Unknown } from "@bb-fetch2/python";

const compiled = {};

/** Runs a program after the `shared` one, and gives `repr(result)`, `raises <class>`, or `unknown: <why>`. */
export function ours(text, python = new Interpreter(), shared = "") {
  const globals = python.createGlobals();
  const outcome = python.evaluate((run) => {
    (compiled[shared] ??= compileScript({ text: shared, file: "shared.py", line: 1 }))(globals, run);
    compileScript({ text: `${text}\n`, file: "test.py", line: 1 })(globals, run);
    return repr(globals.get("result", run), run);
  });
  if (outcome instanceof Stopped && outcome.raised) return `raises ${outcome.raised.exception.type.name}`;
  return outcome instanceof Unknown ? `unknown: ${outcome.cause.why}` : outcome;
}

const DRIVER = `
import json, resource, signal, sys, warnings
# A generated program may never end, or grow a list for ever.
resource.setrlimit(resource.RLIMIT_AS, (2 ** 27, 2 ** 27))
signal.signal(signal.SIGVTALRM, lambda _, frame: frame.f_code.co_filename == "<string>" or sys.exit())
warnings.simplefilter("ignore")
shared, *programs = json.load(sys.stdin)
shared = compile(shared, "shared.py", "exec")
def outcome(text):
    names = {"__name__": "test"}
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.3, 0.1)
    try:
        exec(shared, names)
        exec(compile(text, "test.py", "exec"), names)
        return repr(names["result"])
    except BaseException as error:
        return "raises " + type(error).__name__
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        names.clear()
json.dump([outcome(text) for text in programs], sys.stdout)
`;

/** The same from the host's Python, for many programs at once. */
export function theirs(programs, shared = "") {
  const input = JSON.stringify([shared, ...programs]);
  return JSON.parse(execFileSync("python3", ["-c", DRIVER], { input, encoding: "utf8", maxBuffer: 2 ** 28 }));
}

/** Programs that each start with a line `## title`. */
export function programsOf(text) {
  return text
    .split(/^## /m)
    .slice(1)
    .map((part) => [part.slice(0, part.indexOf("\n")), part.slice(part.indexOf("\n") + 1)]);
}
