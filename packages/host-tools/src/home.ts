import { homedir } from "node:os";

/** The user's home folder. One with no `HOME` and no entry in passwd, as in some containers, has no files there. */
export function homeFolder(env: Readonly<Record<string, string | undefined>>): string {
  try {
    return env.HOME || homedir();
  } catch {
    return "/nonexistent";
  }
}
