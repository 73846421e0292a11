import { processTree, startTime } from "./process-tree";

const GRACE_MS = 2000;

/**
 * Stops a process and all that it started. Tools stay in our process group, so that Ctrl-C reaches them, and therefore
 * cannot be stopped as a group. Where there is no `/proc`, only the process itself is stopped.
 */
export function killTree(pid: number): void {
  const tree = processTree(pid).map((member) => ({ pid: member, born: startTime(member) }));
  for (const member of tree) send(member.pid, "SIGTERM");
  const insist = (): void => {
    for (const member of tree) if (member.born && member.born === startTime(member.pid)) send(member.pid, "SIGKILL");
  };
  setTimeout(insist, GRACE_MS).unref();
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended already.
  }
}
