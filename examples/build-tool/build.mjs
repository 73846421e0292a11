// A small build tool: node build.mjs <recipe.bb> <work folder>
// It makes a recipe's patched source tree, and says whether that is fit to build.
import { BBFetchException, extractSource, loadRecipe } from "bb-fetch2";

const [recipe, work] = process.argv.slice(2);
const stop = new AbortController();
process.once("SIGINT", () => stop.abort());

function onEvent(event) {
  if (event.type === "done") console.log(`${event.place}: ${event.url}`);
  if (event.type === "warning") console.warn(`warning: ${event.message}`);
}

try {
  const d = await loadRecipe(recipe, { DL_DIR: process.env.DL_DIR, BB_STRICT_CHECKSUM: "1" });
  // A build writes into its tree, so each one starts afresh.
  const tree = await extractSource(d, { to: work, force: true, onEvent, signal: stop.signal });

  for (const { url, status, message } of [...tree.patches, ...tree.licenseFiles]) {
    if (message) console.error(`${status}: ${url}\n${message}`);
    else console.log(`${status}: ${url}`);
  }
  for (const step of tree.notRun) console.error(`not run: ${step}`);
  if (tree.ok) console.log(`Ready to build in ${tree.sourceDir}`);
  else process.exitCode = 1;
} catch (error) {
  if (!(error instanceof BBFetchException)) throw error;
  // The message has the URL, each place that was tried, and the way out.
  console.error(error.message);
  process.exitCode = 1;
}
