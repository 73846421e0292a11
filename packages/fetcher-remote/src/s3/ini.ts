export type Section = Readonly<Record<string, string | undefined>>;

/**
 * Reads a file of `~/.aws` as the AWS CLI does, with Python's configparser: a name may be in capitals and end in a
 * colon, and only a whole line is a comment. AWS's own reader for JavaScript differs in each of these. A setting that is
 * indented under an empty one is named after both, as in `s3.endpoint_url`.
 */
export function parseIni(text: string): Map<string, Section> {
  const sections = new Map<string, Record<string, string>>();
  let section: Record<string, string> | undefined;
  let last: { name: string; indent: number } | undefined;
  for (const line of text.replace(/^\ufeff/, "").split(/\r\n?|\n/)) {
    const [content, indent] = [line.trim(), line.search(/\S/)];
    if (/^([#;]|$)/.test(content)) continue;
    const [, name = "", value = ""] = /^(.+?)\s*[=:]\s*(.*)/.exec(content) ?? [];
    const title = /^\[(.+)\]/.exec(content)?.[1];
    if (section && last && indent > last.indent) {
      if (section[last.name]) section[last.name] += `\n${content}`;
      else section[`${last.name}.${name}`] = value;
    } else if (title !== undefined) {
      sections.set(title, (section = sections.get(title) ?? {}));
      last = undefined;
    } else if (section && name) {
      last = { name: name.toLowerCase(), indent };
      section[last.name] = value;
    }
  }
  return new Map([...sections].map(([title, own]) => [title, { ...sections.get("DEFAULT"), ...own }]));
}
