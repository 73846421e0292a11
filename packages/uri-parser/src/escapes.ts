/** Percent-escapes all but letters, digits, `_.-~` and `/`, as BitBake does for a path. */
export function quotePath(path: string): string {
  return path.replace(/[^\w.~/-]+/g, (run) => Buffer.from(run).toString("hex").toUpperCase().replace(/../g, "%$&"));
}

/** Decodes percent-escapes as UTF-8. A `%` that starts no escape stays as it is. */
export function unquote(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}
