import { CALLABLE } from "../builtins/reflection";
import type { Files } from "../modules/files";
import type { ModuleDefinition } from "../modules/modules";
import { as, asNumber, asText } from "../operations/conversions";
import { Dict, List, invalidateItems, Tuple } from "../values/containers";
import { type Members, OBJECT, PyClass } from "../values/core";
import { Descriptor, Native, PyFunction } from "../values/functions";
import { unexpected } from "../values/types";
import { Unknown } from "../values/unknown";
import { DATA_MODULES } from "./data";
import { jsonModule } from "./json";
import { ABC, COLLECTIONS, CONTEXTLIB, COPY, DATACLASSES, ENUM, INSPECT } from "./python/classes";
import { FUNCTOOLS, ITERTOOLS, OPERATOR } from "./python/functional";
import { FNMATCH, SHLEX, STRING, URLLIB_PARSE } from "./python/text";
import { regexModule } from "./re";
import { systemModules } from "./system";

/** What a module that is written in Python can ask of the evaluator. */
export const LIBRARY_HELPERS: Members = {
  /** Any further arguments may be part of the result. */
  _unknown: new Native("why *args", ([why, ...parts], run) => {
    const unknown = Unknown.because(asText(why));
    for (const part of parts) invalidateItems(part, unknown, run);
    return unknown;
  }),
  _is_certain: new Native("", (_, run) => !run.uncertain),
  _members: new Native("cls", ([type], run) => Dict.of(as(PyClass, type).members, run)),
  _has_member: new Native("cls name", ([type, name]) =>
    as(PyClass, type).mro.some((owner) => owner !== OBJECT && owner.members.has(asText(name))),
  ),
  _is_descriptor: new Native("value", ([value]) => value instanceof Descriptor),
  _file_of: new Native(
    "function",
    ([body]) => as(PyFunction, body).source.file ?? Unknown.because("this code has no file"),
  ),
  _parameters: new Native("function", ([body]) => {
    const parameters = as(PyFunction, body).signature();
    return new List(
      parameters.map(([name, fallback]) => new Tuple(fallback === undefined ? [name] : [name, fallback])),
    );
  }),
};

const rounding = (round: (value: number) => number): Native =>
  new Native("x", ([value]) => {
    const result = round(asNumber(value) ?? NaN);
    if (!Number.isSafeInteger(result)) throw unexpected(value, "a number");
    return result + 0;
  });

const IN_PYTHON = {
  abc: ABC,
  collections: COLLECTIONS,
  contextlib: CONTEXTLIB,
  copy: COPY,
  dataclasses: DATACLASSES,
  enum: ENUM,
  fnmatch: FNMATCH,
  functools: FUNCTOOLS,
  inspect: INSPECT,
  itertools: ITERTOOLS,
  operator: OPERATOR,
  shlex: SHLEX,
  string: STRING,
  "urllib.parse": URLLIB_PARSE,
  // Every folder of the search path adds to a package anyway.
  pkgutil: "def extend_path(path, name):\n    return path\n",
};

/** Every Python has these, so importing one cannot fail. None of their members is evaluated. */
const EMPTY =
  "argparse base64 configparser datetime logging stat struct subprocess tempfile textwrap traceback typing urllib uuid";

export function standardModules(files: Files): Record<string, ModuleDefinition> {
  return {
    ...Object.fromEntries(EMPTY.split(" ").map((name) => [name, {}])),
    ...Object.fromEntries(Object.entries(IN_PYTHON).map(([name, python]) => [name, { python }])),
    ...DATA_MODULES,
    ...systemModules(files),
    "collections.abc": { members: { Callable: CALLABLE } },
    math: { members: { ceil: rounding(Math.ceil), floor: rounding(Math.floor) } },
    json: jsonModule(),
    re: regexModule(),
  };
}
