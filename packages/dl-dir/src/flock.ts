import { spawnSync } from "node:child_process";
import { constants } from "node:os";
import { FetchError, missingTool } from "@bb-fetch2/errors";

/** Takes `flock(2)` on a descriptor without waiting. False means that someone else holds it. */
export type TryLock = (fd: number) => boolean;

const LOCK_EX = 2;
const LOCK_NB = 4;
const CONFLICT_EXIT_CODE = 75;

/** In some bundles, a module that has failed to load comes back empty the second time. So it is tried only once. */
let loaded: Promise<TryLock> | undefined;

/** Node has no `flock`. Call the C library's, or, where the addon for that cannot load, the much slower `flock(1)`. */
export function loadTryLock(): Promise<TryLock> {
  return (loaded ??= import("./koffi").then(
    ({ flock, errno }): TryLock =>
      (fd) => {
        if (flock(fd, LOCK_EX | LOCK_NB) === 0) return true;
        const code = errno();
        if (code === constants.errno.EWOULDBLOCK || code === constants.errno.EINTR) return false;
        throw lockFailure(Object.entries(constants.errno).find(([, number]) => number === code)?.[0] ?? `${code}`);
      },
    () => tryLockWithTool,
  ));
}

/** The lock belongs to the open file, so it outlives the tool that inherits the descriptor. */
export function tryLockWithTool(fd: number): boolean {
  const args = ["--exclusive", "--nonblock", `--conflict-exit-code=${CONFLICT_EXIT_CODE}`, "3"];
  const { status, error, stderr } = spawnSync("flock", args, { stdio: ["ignore", "ignore", "pipe", fd] });
  if (error) throw new FetchError(...missingTool("flock"));
  if (status !== 0 && status !== CONFLICT_EXIT_CODE) throw lockFailure(stderr.toString().trim());
  return status === 0;
}

function lockFailure(why: string): FetchError {
  return new FetchError(`A file in DL_DIR cannot be locked: ${why}.`, {
    code: "LOCK_FAILED",
    hint: "Keep DL_DIR on a file system that has flock. On NFS, mount it without nolock.",
  });
}
