import { existsSync, realpathSync, statSync } from "node:fs";
import { availableParallelism, machine, release, type as systemName } from "node:os";
import { posix } from "node:path";
import { isFile } from "../../syntax/files";
import { asText } from "../conversions";
import { concatenate, Unknown, Unsure } from "@bb-fetch2/python";
import { Dict, Instance, Native, PyClass, tuple } from "../values";
import type { Members, Value } from "../values";

const NOW = new Instance(new PyClass("struct_time"));
/** Where each code of `strftime` is in an ISO date. */
const TIME_FIELDS: Readonly<Record<string, [number, number]>> = {
  Y: [0, 4],
  y: [2, 4],
  m: [5, 7],
  d: [8, 10],
  H: [11, 13],
  M: [14, 16],
  S: [17, 19],
};

const ofPath = (body: (path: string) => Value): Native => new Native("path", ([path]) => body(asText(path)));

/** A relative path would depend on the folder that BitBake happens to run in. */
function absolute(path: string): string {
  if (!path.startsWith("/")) throw new Unsure(`the relative path "${path}" is not evaluated`);
  return path;
}

function splitPath(path: string): [string, string] {
  const head = path.slice(0, path.lastIndexOf("/") + 1);
  return [head.replace(/(?<=[^/])\/+$/, ""), path.slice(head.length)];
}

function joinPaths(parts: readonly Value[]): Value {
  const start = Math.max(
    parts.findLastIndex((part) => typeof part === "string" && part.startsWith("/")),
    0,
  );
  const [first = "", ...rest] = parts.slice(start).map(asText);
  return rest.reduce<string | Unknown>(
    (path, part) => concatenate([path, /(^|\/)$/.test(asText(path)) ? "" : "/", part]),
    first,
  );
}

const normalize = (path: string): string => posix.normalize(path).replace(/(?<=.)\/$/, "");

/** The part of `os` and `time` that reads. Nothing here writes, runs a program or sees the environment. */
export const SYSTEM_MODULES: Readonly<Record<string, Members>> = {
  os: {
    sep: "/",
    pathsep: ":",
    uname: new Native("", () =>
      tuple([systemName(), Unknown.because("the host's name is not evaluated"), release(), "", machine()]),
    ),
    cpu_count: new Native("", () => availableParallelism()),
    sched_getaffinity: new Native("pid", () =>
      Dict.setOf(Array.from({ length: availableParallelism() }, (_, core) => core)),
    ),
  },
  "os.path": {
    sep: "/",
    join: new Native("*", (parts) => joinPaths(parts as Value[])),
    split: ofPath((path) => tuple(splitPath(path))),
    dirname: ofPath((path) => splitPath(path)[0]),
    basename: ofPath((path) => splitPath(path)[1]),
    splitext: ofPath((path) => {
      const ending = /(?<=[^/.]\.*)\.[^/.]*$/.exec(path)?.[0] ?? "";
      return tuple([path.slice(0, path.length - ending.length), ending]);
    }),
    isabs: ofPath((path) => path.startsWith("/")),
    normpath: ofPath(normalize),
    abspath: ofPath((path) => normalize(absolute(path))),
    realpath: ofPath((path) => (existsSync(absolute(path)) ? realpathSync(path) : normalize(path))),
    relpath: new Native(
      "path start",
      ([path, start]) => posix.relative(absolute(asText(start)), absolute(asText(path))) || ".",
    ),
    exists: ofPath((path) => path !== "" && existsSync(absolute(path))),
    isfile: ofPath((path) => path !== "" && isFile(absolute(path))),
    isdir: ofPath((path) => path !== "" && existsSync(absolute(path)) && statSync(path).isDirectory()),
  },
  time: {
    gmtime: new Native("", () => NOW),
    strftime: new Native("format time", ([format, time]) => {
      const now = new Date().toISOString();
      return asText(format).replace(/%(.?)/g, (code, letter: string) => {
        if (time !== NOW || !TIME_FIELDS[letter]) throw new Unsure(`this time, or ${code}, is not evaluated`);
        return now.slice(...TIME_FIELDS[letter]);
      });
    }),
  },
};
