// Neither uses `instanceof Error`, which is false for Node's own errors inside jest's sandbox.

/** The `code` of a thrown value, such as `ENOENT`. */
export function errnoOf(thrown: unknown): string | undefined {
  return textField(thrown, "code");
}

/** The message of a thrown value. */
export function messageOf(thrown: unknown): string {
  return textField(thrown, "message") ?? String(thrown);
}

function textField(thrown: unknown, key: string): string | undefined {
  const value: unknown = typeof thrown === "object" && thrown !== null ? Reflect.get(thrown, key) : undefined;
  return typeof value === "string" ? value : undefined;
}
