import { readdirSync, readFileSync } from "node:fs";

const GRACE_MS = 2000;

/**
 * Stops a process and all that it started. Tools stay in our process group, so that Ctrl-C reaches them, and therefore
 * cannot be stopped as a group. Where there is no `/proc`, only the process itself is stopped.
 */
export function killTree(pid: number): void {
  const family = familyOf(pid).map((member) => ({ pid: member, born: startTime(member) }));
  for (const member of family) send(member.pid, "SIGTERM");
  const insist = (): void => {
    // The start time tells a process that ignored us from a new one that took its number.
    for (const member of family) if (member.born && member.born === startTime(member.pid)) send(member.pid, "SIGKILL");
  };
  setTimeout(insist, GRACE_MS).unref();
}

function familyOf(pid: number): number[] {
  const parents = new Map(processIds().map((id) => [id, Number(statusFields(id)[1])]));
  const family = [pid];
  for (const member of family) for (const [id, parent] of parents) if (parent === member) family.push(id);
  return family;
}

function processIds(): number[] {
  try {
    return readdirSync("/proc").map(Number).filter(Number.isInteger);
  } catch {
    return [];
  }
}

function startTime(pid: number): string | undefined {
  return statusFields(pid)[19];
}

/** The fields of `/proc/<pid>/stat` after the command's name, which may itself hold spaces. */
function statusFields(pid: number): string[] {
  try {
    const status = readFileSync(`/proc/${pid}/stat`, "latin1");
    return status.slice(status.lastIndexOf(")") + 2).split(" ");
  } catch {
    return [];
  }
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}
