import { availableParallelism, machine, release, type as systemName } from "node:os";
import { posix } from "node:path";
import { assertUtf8, decode } from "../builtins/strings";
import type { PathType } from "../disk/disk";
import { assertAbsolute, type Files } from "../modules/files";
import type { ModuleDefinition } from "../modules/modules";
import { callSpecial } from "../operations/calls";
import { asText, concatenate } from "../operations/conversions";
import { List, PySet, Tuple } from "../values/containers";
import type { Argument, Members, Run, Value } from "../values/core";
import { builtInException, failure } from "../values/exceptions";
import { Native } from "../values/functions";
import { builtInType, Bytes, Instance } from "../values/types";
import { Unknown, Unsure } from "../values/unknown";
import { FILE_OBJECTS, GLOB, OS_WALK, PATHLIB } from "./python/paths";

const NOW = new Instance(builtInType("struct_time"));
const UNAME = builtInType("uname_result");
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

function pathOf(value: Argument, run: Run): string {
  if (value === null) throw failure("TypeError", "a path is None");
  return typeof value === "string" ? value : asText(callSpecial(value ?? null, "__fspath__", [], run) ?? value);
}

const ofPath = (body: (path: string, run: Run) => Value): Native =>
  new Native("path", (args, run) => body(pathOf(args[0], run), run));

function splitPath(path: string): [string, string] {
  const cut = path.lastIndexOf("/") + 1;
  let end = cut;
  while (path[end - 1] === "/") end--;
  return [path.slice(0, end || cut), path.slice(cut)];
}

/** An unknown part may be absolute, and then nothing before it counts. */
function joinPaths(given: Argument[], run: Run): Value {
  let path: string | Unknown = "";
  for (const value of given) {
    const part = value instanceof Unknown ? value : pathOf(value, run);
    if (typeof part !== "string" || part.startsWith("/")) path = part;
    else {
      const end: string = typeof path === "string" ? path || "/" : path.suffix;
      path = concatenate([path, end.endsWith("/") ? "" : end ? "/" : (path as Unknown).derived, part], run);
    }
  }
  return path;
}

function normalize(path: string, run: Run): string {
  run.budget.spend(path.length >> 3);
  const normal = posix.normalize(path).replace(/(?<=.)\/$/, "");
  return /^\/\/(?!\/)/.test(path) ? `/${normal}` : normal;
}

function pathFunctions(files: Files): Members {
  const asks = (wanted?: PathType, followsLinks = true): Native =>
    ofPath((path, run) => {
      const type = files.typeOf(path, run, followsLinks);
      return wanted ? type === wanted : type !== "absent";
    });
  return {
    sep: "/",
    join: new Native("*args", joinPaths, "lenient"),
    split: ofPath((path) => new Tuple(splitPath(path))),
    dirname: ofPath((path) => splitPath(path)[0]),
    basename: ofPath((path) => splitPath(path)[1]),
    splitext: ofPath((path) => {
      const dot = path.lastIndexOf(".");
      const hasEnding = dot > 0 && /[^.]/.test(path.slice(path.lastIndexOf("/") + 1, dot));
      return new Tuple(hasEnding ? [path.slice(0, dot), path.slice(dot)] : [path, ""]);
    }),
    isabs: ofPath((path) => path.startsWith("/")),
    normpath: ofPath(normalize),
    abspath: ofPath((path, run) => normalize(assertAbsolute(path), run)),
    realpath: ofPath(
      (path, run) => (run.budget.spend(200 + path.length * 20), files.disk.realPath(assertAbsolute(path))),
    ),
    relpath: new Native("path start", ([path, start], run) => {
      const [from, to] = [pathOf(start, run), pathOf(path, run)];
      // Between two relative paths that stay below it, the current folder makes no difference.
      const areBelow = [from, to].every((one) => /^[^/]/.test(one) && !one.includes(".."));
      return (
        (areBelow ? posix.relative(`/${from}`, `/${to}`) : posix.relative(assertAbsolute(from), assertAbsolute(to))) ||
        "."
      );
    }),
    exists: asks(),
    lexists: asks(undefined, false),
    isfile: asks("file"),
    isdir: asks("folder"),
    islink: asks("link", false),
    getsize: ofPath((path, run) => files.read(path, run).length),
  };
}

/** A function that would change the disk. It does nothing, and what it names is unknown from then on. */
export function writesTo(files: Files, name: string): Native {
  return new Native(
    "*args **kwargs",
    (args, run) => {
      for (const path of args)
        if (typeof path === "string" || path instanceof Instance) files.noteWrite(pathOf(path, run));
      return Unknown.because(`${name} would write, and Python writes nothing here`);
    },
    "lenient",
  );
}

/** The part of `os`, `io` and `time` that reads. Nothing here writes, runs a program or sees the environment. */
export function systemModules(files: Files): Record<string, ModuleDefinition> {
  const writers = (module: string, names: string): Members =>
    Object.fromEntries(names.split(" ").map((name) => [name, writesTo(files, `${module}.${name}`)]));
  const cpuCount = new Native("", () => availableParallelism());
  const os: Members = {
    ...{
      sep: "/",
      pathsep: ":",
      linesep: "\n",
      name: "posix",
      curdir: ".",
      pardir: "..",
      F_OK: 0,
      X_OK: 1,
      W_OK: 2,
      R_OK: 4,
    },
    ...writers("os", "mkdir makedirs remove unlink rmdir rename symlink link"),
    error: builtInException("OSError"),
    fspath: ofPath((path) => path),
    listdir: ofPath((path, run) => new List(files.list(path, run))),
    readlink: ofPath((path, run) =>
      files.typeOf(path, run, false) === "link" && files.mayRead(path)
        ? files.disk.readLink(path)
        : Unknown.because(`the link ${path} is not evaluated`),
    ),
    access: new Native("path mode", ([path, mode], run) => {
      const exists = files.typeOf(pathOf(path, run), run) !== "absent";
      return !exists || mode === 0 ? exists : Unknown.because("the permissions of a file are not evaluated");
    }),
    uname: new Native("", () => {
      const hidden = Unknown.because("the host's name and version are not evaluated");
      const fields = {
        sysname: systemName(),
        nodename: hidden,
        release: release(),
        version: hidden,
        machine: machine(),
      };
      return Object.assign(new Tuple(Object.values(fields), UNAME), { fields: new Map(Object.entries(fields)) });
    }),
    cpu_count: cpuCount,
    sched_getaffinity: new Native("pid", (_, run) => PySet.of([...Array(availableParallelism()).keys()], run)),
  };
  const io: Members = {
    _write: writesTo(files, "open()"),
    _read: new Native("path binary encoding", ([path, isBinary, encoding], run) => {
      if (isBinary) return new Bytes(files.read(pathOf(path, run), run).toString("latin1"));
      assertUtf8(encoding ?? undefined);
      return decode(files.read(pathOf(path, run), run)).replace(/\r\n?/g, "\n");
    }),
  };
  const time: Members = {
    gmtime: new Native("", () => NOW),
    strftime: new Native("format time=", ([format, when], run) => {
      const clock = /%[^Yymd%]/.test(asText(format)) ? "time" : "day";
      const now = (run.host.readsClock?.(clock) ?? new Date()).toISOString();
      // A module that is being loaded has no host.
      if (!run.host.readsClock) files.disk.recorder.note(clock, "", now.slice(0, 10));
      return asText(format).replace(/%(.?)/g, (code, letter: string) => {
        if (when !== NOW || !TIME_FIELDS[letter]) throw new Unsure(`this time, or ${code}, is not evaluated`);
        return now.slice(...TIME_FIELDS[letter]);
      });
    }),
  };
  return {
    os: { members: os, python: OS_WALK },
    "os.path": { members: pathFunctions(files) },
    io: { members: io, python: FILE_OBJECTS },
    glob: { python: GLOB },
    pathlib: { python: PATHLIB },
    shutil: { members: writers("shutil", "copy copy2 copyfile copytree move rmtree") },
    time: { members: time },
    platform: { members: { machine: new Native("", () => machine()), system: new Native("", () => systemName()) } },
    multiprocessing: { members: { cpu_count: cpuCount } },
    errno: { members: { EPERM: 1, ENOENT: 2, EACCES: 13, EEXIST: 17, ENOTDIR: 20, EISDIR: 21, EINVAL: 22, ELOOP: 40 } },
  };
}
