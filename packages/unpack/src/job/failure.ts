import { errnoOf, messageOf, UnpackError } from "@bb-fetch2/errors";
import type { Failure, Task } from "./protocol";

const HINTS: Readonly<Record<string, string>> = {
  ENOSPC: "The disk is full. Free some space and try again.",
  EDQUOT: "The disk quota is used up. Free some space and try again.",
  EACCES: "Check the permissions of that path and of its folder.",
  EROFS: "Choose a destination that can be written.",
};

export function failureOf(error: unknown): Failure {
  if (error instanceof UnpackError) return { reason: error.reason, code: error.code, hint: error.hint };
  const cause = { message: messageOf(error), code: errnoOf(error) };
  const code = cause.code === "ENOSPC" || cause.code === "EDQUOT" ? "DISK_FULL" : undefined;
  return { reason: cause.message, code, hint: HINTS[cause.code ?? ""], cause };
}

export function errorOf(task: Task, { reason, code, hint, cause }: Failure): UnpackError {
  return new UnpackError(`Cannot ${task.kind} ${task.file}: ${reason}`, {
    code,
    hint,
    cause: cause && Object.assign(new Error(cause.message), { code: cause.code }),
  });
}
