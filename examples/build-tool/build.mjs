// A small build tool: node build.mjs <recipe.bb> <work folder>
// It fetches and unpacks a recipe's sources, and applies its patches.
import { join, resolve } from "node:path";
import { BBFetchException, decodeurl, Fetch, loadRecipe, runfetchcmd } from "bb-fetch2";

const [recipe, work] = process.argv.slice(2);
const stop = new AbortController();
process.once("SIGINT", () => stop.abort());

function onEvent(event) {
  if (event.type === "done") console.log(`${event.place}: ${event.url}`);
  if (event.type === "warning") console.warn(`warning: ${event.message}`);
}

try {
  const d = await loadRecipe(recipe, { DL_DIR: process.env.DL_DIR, BB_STRICT_CHECKSUM: "1" });
  const fetcher = new Fetch([], d, { onEvent, signal: stop.signal });
  await fetcher.download();
  await fetcher.unpack(work);

  for (const { path } of fetcher.urls.map(decodeurl).filter(({ path }) => path.endsWith(".patch"))) {
    await runfetchcmd(["patch", "-p1", "--input", resolve(work, path)], d, { workdir: join(work, d.getVar("BP")) });
    console.log(`applied: ${path}`);
  }
} catch (error) {
  if (!(error instanceof BBFetchException)) throw error;
  // The message has the URL, each place that was tried, and the way out.
  console.error(error.message);
  process.exitCode = 1;
}
