import { basename } from "node:path";
import type { BuildGraph, Gap, Recipe, RecipeEvent, RecipesOptions } from "@bb-fetch2/sdk";
import type { Display } from "./display";
import type { Invocation } from "./flags";
import { remember, warnOfGaps } from "./gaps";
import { complaint, prefixOf, printable, shortUrl } from "./output";
import { selectGraph, selectRecipes } from "./sources";
import type { SelectOptions } from "./sources";

const nothing = (): void => undefined;

/** Bars on a terminal, and plain lines anywhere else. */
export async function withDisplay<Result>(
  work: (display: Display, isLive: boolean) => Promise<Result>,
): Promise<Result> {
  const isLive = process.stderr.isTTY && process.env.TERM !== "dumb";
  const display: Display = isLive
    ? new (await import("./bars")).Bars()
    : {
        log: (text) => void process.stderr.write(text),
        status: nothing,
        transfer: nothing,
        endTransfer: nothing,
        stop: nothing,
      };
  try {
    return await work(display, isLive);
  } finally {
    display.stop();
  }
}

/** Runs a library function on the selected recipes, and shows its events. */
export function withProgress<Result>(
  invocation: Invocation,
  work: (recipes: readonly Recipe[], options: RecipesOptions) => Promise<Result>,
  selecting?: SelectOptions,
): Promise<Result> {
  return withDisplay(async (display, isLive) => {
    const warn = (text: string): void => display.log(complaint("warning", text));
    display.status("Reading the configuration");
    const recipes = await selectRecipes(invocation, warn, { status: (text) => display.status(text), ...selecting });
    const done = { recipes: 0, sources: 0 };
    const showStatus = (): void =>
      display.status(
        `Sources done: ${done.sources}${recipes.length > 1 ? `. Recipes: ${done.recipes} of ${recipes.length}` : ""}`,
      );

    function onEvent(event: RecipeEvent): void {
      if (event.type === "recipe-done") return void (done.recipes++, showStatus());
      const key = `${event.recipe} ${event.url}`;
      const say = (text: string): void =>
        display.log(`${printable(`${prefixOf(event.recipe)}${shortUrl(event.url)}: ${text}`)}\n`);
      switch (event.type) {
        case "warning":
          return warn(prefixOf(event.recipe) + remember(`${shortUrl(event.url)}: ${event.message}`));
        case "waiting":
          return say("waiting for another process or source that holds its lock");
        case "retry":
          return say(`trying again in ${(event.delayMs / 1000).toFixed(1)} s. ${event.attempt.reason}`);
        case "attempt":
          return isLive
            ? undefined
            : say(event.place === "upstream" ? "trying upstream" : `trying the ${event.place} ${shortUrl(event.from)}`);
        case "progress":
          return display.transfer(key, basename(shortUrl(event.url)), event.bytes, event.total);
        case "miss":
          return display.endTransfer(key);
        case "done":
        case "failed":
          done.sources++;
          display.endTransfer(key);
          return showStatus();
        default:
      }
    }
    showStatus();
    const { signal, fetchers, flags } = invocation;
    return withItsGaps(await work(recipes, { onEvent, signal, fetchers, concurrency: flags.jobs }), warn);
  });
}

/** Runs a library function on what `--target` needs, and shows how far it is. */
export function withGraph<Result>(
  invocation: Invocation,
  work: (graph: BuildGraph, options: RecipesOptions) => Promise<Result>,
): Promise<Result> {
  return withDisplay(async (display) => {
    const warn = (text: string): void => display.log(complaint("warning", text));
    display.status("Reading the configuration");
    const graph = await selectGraph(invocation, warn, (text) => display.status(text));
    let done = 0;
    function onEvent(event: RecipeEvent): void {
      if (event.type === "recipe-done") display.status(`Recipes whose sources are listed: ${++done}`);
      else if (event.type === "warning")
        warn(prefixOf(event.recipe) + remember(`${shortUrl(event.url)}: ${event.message}`));
    }
    const { signal, fetchers, flags } = invocation;
    return withItsGaps(await work(graph, { onEvent, signal, fetchers, concurrency: flags.jobs }), warn);
  });
}

function withItsGaps<Result>(result: Result, warn: (text: string) => void): Result {
  warnOfGaps((result as { readonly gaps?: readonly Gap[] } | undefined)?.gaps, warn);
  return result;
}
