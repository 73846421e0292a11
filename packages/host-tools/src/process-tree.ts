import { readdirSync, readFileSync, readlinkSync } from "node:fs";

// Everything here reads Linux's /proc. Where that is missing, or a process has ended, the answers are empty.

/** What a process and all that it started have done so far. */
export interface Activity {
  /** Changes whenever a process starts or ends, or reads or writes a byte. */
  readonly fingerprint: string;
  readonly cpuMs: number;
  /** Whether one of the processes is running, or is waiting for a CPU or a disk. */
  readonly busy: boolean;
}

const MS_PER_TICK = 10;
/** Positions among the fields that `statusFields` returns. See proc(5). */
const [STATE, PARENT, USER_TICKS, SYSTEM_TICKS, START_TIME] = [0, 1, 11, 12, 19];

/** The ids of a process and of all its descendants. */
export function processTree(pid: number): number[] {
  const ids = namesIn("/proc").map(Number).filter(Number.isInteger);
  const parents = new Map(ids.map((id) => [id, Number(statusFields(id)[PARENT])]));
  const tree = [pid];
  for (const member of tree) for (const [id, parent] of parents) if (parent === member) tree.push(id);
  return tree;
}

/** Tells a process from a later one that has been given the same id. */
export function startTime(pid: number): string | undefined {
  return statusFields(pid)[START_TIME];
}

/** `undefined` where the system does not show what the processes read and write. */
export function activityOf(tree: readonly number[]): Activity | undefined {
  const transfers = tree.map((pid) => /^rchar: \d+\nwchar: \d+/.exec(read(`/proc/${pid}/io`))?.[0]);
  if (!transfers.some(Boolean)) return undefined;
  const statuses = tree.map(statusFields);
  const ticks = statuses.map((fields) => Number(fields[USER_TICKS] ?? 0) + Number(fields[SYSTEM_TICKS] ?? 0));
  return {
    fingerprint: [...tree, ...transfers].join(),
    cpuMs: ticks.reduce((sum, count) => sum + count, 0) * MS_PER_TICK,
    busy: statuses.some((fields) => fields[STATE] === "R" || fields[STATE] === "D"),
  };
}

/** Whether one of the processes has a TCP connection open, or is opening one. */
export function hasConnection(tree: readonly number[]): boolean {
  return tree.some((pid) => {
    const table = `${read(`/proc/${pid}/net/tcp`)}${read(`/proc/${pid}/net/tcp6`)}`.split("\n");
    const sockets = new Set(table.map((row) => `socket:[${row.trim().split(/\s+/)[9]}]`));
    return namesIn(`/proc/${pid}/fd`).some((fd) =>
      sockets.has(orElse("", () => readlinkSync(`/proc/${pid}/fd/${fd}`))),
    );
  });
}

/** The fields of `/proc/<pid>/stat` after the command's name, which may itself hold spaces. */
function statusFields(pid: number): string[] {
  const status = read(`/proc/${pid}/stat`);
  return status ? status.slice(status.lastIndexOf(")") + 2).split(" ") : [];
}

function read(path: string): string {
  return orElse("", () => readFileSync(path, "latin1"));
}

function namesIn(folder: string): string[] {
  return orElse([], () => readdirSync(folder));
}

function orElse<Value>(fallback: Value, work: () => Value): Value {
  try {
    return work();
  } catch {
    return fallback;
  }
}
