import { channel } from "node:diagnostics_channel";

/** `status` asks what kind of thing a path is and where it leads. `content` reads a file, or lists a folder. */
export type FileAccess = `${"status" | "content"} ${string}`;

const accesses = channel("bb-fetch2:file-access");

/** Call it before each look at the disk whose result can change a value. A cache is only sound if none is left out. */
export function announce(kind: "status" | "content", path: string): void {
  if (accesses.hasSubscribers) accesses.publish(`${kind} ${path}`);
}

/** Tells a listener of each access in this thread, until the function that it gives is called. */
export function watchFileAccess(listener: (access: FileAccess) => void): () => void {
  const onMessage = (message: unknown): void => listener(message as FileAccess);
  accesses.subscribe(onMessage);
  return () => void accesses.unsubscribe(onMessage);
}
