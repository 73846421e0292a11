import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sniff } from "@bb-fetch2/dl-dir";
import { hasChecksum } from "../1-describe/checksums";
import type { DescribedSource } from "../1-describe/described-source";
import { htmlPage, isUnwantedPage, verify } from "../2-cache/verify";
import type { Operation } from "../operation/operation";
import { SourceContext } from "../operation/source-context";

/** What is longer is taken for the file itself, so that a check stays cheap. */
const LARGEST_PAGE = 4 << 20;
/** Enough to tell a page from a file. */
const START = 512;

/** Throws unless one place has the source. */
export function checkPlace(op: Operation, via: DescribedSource): Promise<void> {
  const context = new SourceContext(op, via.given, via.url);
  // The HTTP client looks for this in its context.
  Object.assign(context, { checkPage: (body: AsyncIterable<Uint8Array>) => checkPage(context, via, body) });
  return context.during(async () => {
    if (via.fetcher.checkstatus) await via.fetcher.checkstatus(via, context);
    else context.warn("NOT_CHECKED", `The ${via.url.scheme} fetcher has no status check, so it counts as reachable.`);
  });
}

/** Judges a reply that is said to be a page as a download would, since it may be a sign-in page or a proxy's notice. */
async function checkPage(context: SourceContext, via: DescribedSource, body: AsyncIterable<Uint8Array>): Promise<void> {
  const path = join(await context.scratch(), "page");
  writeFileSync(path, "");
  let size = 0;
  for await (const chunk of body) {
    appendFileSync(path, chunk);
    size += chunk.length;
    if (size > LARGEST_PAGE || (size >= START && sniff(path) !== "html")) return;
  }
  if (sniff(path) !== "html") return;
  if (hasChecksum(via)) await verify(via, path, {}, context.signal);
  else if (isUnwantedPage(via, path)) throw htmlPage();
}
