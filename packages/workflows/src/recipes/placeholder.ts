import { isWellFormed } from "@bb-fetch2/dl-dir";
import type { SourceHandle } from "@bb-fetch2/fetcher-core/pipeline";

/** A checksum or revision that no source can have, such as `TODO`. */
export function placeholderOf({ checksums, revisions }: SourceHandle): string | undefined {
  const checksum = Object.entries(checksums).find(([name, hex]) => !isWellFormed(name, hex) || /^0+$/.test(hex));
  const revision = revisions.find((each) => /^(todo|fixme|tbd|changeme|x{3,}|0{7,})$/i.test(each.revision));
  return checksum?.[1] ?? revision?.revision;
}
