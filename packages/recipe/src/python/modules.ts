import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isFile } from "../syntax/files";
import type { PythonFunction } from "../types";
import { BITBAKE_MODULES, isReadOnly } from "./library/bitbake";
import { BUILTINS } from "./library/builtins";
import { OE_MODULES } from "./library/oe";
import { RE } from "./library/re";
import { SYSTEM_MODULES } from "./library/system";
import { wrapUsersFunction } from "./library/users-function";
import { parseModule } from "@bb-fetch2/python";
import { Frame, Run } from "./run";
import { executeBlock } from "./statements";
import { Abort, Unknown } from "@bb-fetch2/python";
import { memberOf, PyObject, Raised } from "./values";
import type { Members, Value } from "./values";

const OWN_MODULES: ReadonlyMap<string, Members> = new Map(
  Object.entries({ ...SYSTEM_MODULES, ...BITBAKE_MODULES, ...OE_MODULES, re: RE }),
);
/** These need no import in a metadata file. */
const ALWAYS_IMPORTED = ["os", "sys", "time", "bb", "oe"];

class Module extends PyObject {
  constructor(
    private readonly modules: Modules,
    private readonly path: string,
  ) {
    super();
  }

  attribute(name: string, run: Run): Value {
    return this.modules.member(this.path, name, run);
  }
}

/** Python's modules: the user's functions, then a layer's own `lib` folder, then the few that we model. */
export class Modules {
  readonly #functions: ReadonlyMap<string, Value>;
  readonly #libraries: { readonly folder: string; readonly namespace: string }[] = [];
  /** The names of each module of a layer. `null` for a module that no layer has. */
  readonly #loaded = new Map<string, Frame | null>();
  readonly #submodules = new Map<string, Module | null>();

  constructor(functions: Readonly<Record<string, PythonFunction>>) {
    this.#functions = new Map(Object.entries(functions).map(([name, body]) => [name, wrapUsersFunction(name, body)]));
  }

  addLibrary(folder: string, namespace: string): void {
    this.#libraries.push({ folder, namespace });
    for (const [path, frame] of this.#loaded) if (!frame) this.#loaded.delete(path);
    this.#submodules.clear();
  }

  usersFunction(name: string): Value | undefined {
    return this.#functions.get(name);
  }

  global(name: string): Value | undefined {
    const isKnown = ALWAYS_IMPORTED.includes(name) || this.#libraries.some(({ namespace }) => namespace === name);
    return isKnown || this.#holdsUsersFunction(name) ? new Module(this, name) : undefined;
  }

  import([first = "", ...rest]: readonly string[], run: Run): Value {
    const down = (value: Value, name: string): Value => (value instanceof Module ? value.attribute(name, run) : value);
    return rest.reduce(down, new Module(this, first));
  }

  member(module: string, name: string, run: Run): Value {
    const path = `${module}.${name}`;
    const names = this.#functions.has(path) ? undefined : this.#load(module, run)?.locals;
    const found =
      this.#functions.get(path) ?? (names ? names.get(name) : memberOf(OWN_MODULES.get(module) ?? {}, name));
    if (found !== undefined) return found;
    return (
      this.#submodule(path) ?? new Unknown({ why: `${path} is not evaluated`, at: undefined }, "", "", isReadOnly(path))
    );
  }

  #submodule(path: string): Module | null {
    if (!this.#submodules.has(path)) {
      const onDisk = this.#stems(path).some((stem) => existsSync(stem) || isFile(`${stem}.py`));
      const exists = onDisk || OWN_MODULES.has(path) || this.#holdsUsersFunction(path);
      this.#submodules.set(path, exists ? new Module(this, path) : null);
    }
    return this.#submodules.get(path) ?? null;
  }

  #holdsUsersFunction(path: string): boolean {
    return [...this.#functions.keys()].some((name) => name.startsWith(`${path}.`));
  }

  #stems(path: string): string[] {
    return this.#libraries.map(({ folder }) => join(folder, ...path.split(".")));
  }

  #load(path: string, { interpreter, d }: Run): Frame | null {
    const known = this.#loaded.get(path);
    if (known !== undefined) return known;
    const file = this.#stems(path)
      .flatMap((stem) => [`${stem}.py`, join(stem, "__init__.py")])
      .find(isFile);
    const frame = file ? new Frame((name) => memberOf(BUILTINS, name) ?? this.global(name)) : null;
    this.#loaded.set(path, frame);
    if (!file || !frame) return null;

    // One statement that is beyond us costs only the names that it would bind.
    for (const statement of parseModule({ text: readFileSync(file, "utf8").replace(/\r\n?/g, "\n"), file, line: 1 })) {
      try {
        executeBlock([statement], frame, new Run(interpreter, d, false));
      } catch (thrown) {
        if (!(thrown instanceof Raised || thrown instanceof Abort)) throw thrown;
      }
    }
    return frame;
  }
}
