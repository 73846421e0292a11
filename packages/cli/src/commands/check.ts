import { checkRecipes } from "@bb-fetch2/sdk";
import type { CommandDefinition } from "../command";
import { targetFlag } from "../flags";
import type { Invocation } from "../flags";
import { countOf, paint, prefixOf, print, printable, row, shortUrl } from "../output";
import { withProgress } from "../progress";
import { withLayerRepositories } from "../sources";
import { showFailures, summary } from "../summary";

export const checkCommand = {
  usage: "check [sources...]",
  description: "ask upstream and each mirror whether it has each source",
  examples: ["--build ~/yocto/build"],
  options: [targetFlag()],
  run: check,
} satisfies CommandDefinition;

async function check(invocation: Invocation): Promise<boolean> {
  const report = await withProgress(invocation, (recipes, options) =>
    checkRecipes(withLayerRepositories(invocation, recipes), options),
  );
  const succeeded = showFailures(report);
  const remote = report.sources.filter(({ places }) => places[0]?.place !== "local");
  const upstream = countOf(remote, ({ places }) =>
    places.some(({ place, reachable }) => place === "upstream" && reachable),
  );
  print(invocation.flags, report, () => [
    ...remote.flatMap(({ recipe, url, places }) => [
      paint("bold", printable(prefixOf(recipe) + shortUrl(url))),
      ...places.map(({ place, url: at, reachable, asked = true, reason }) => {
        const why = reason ? `: ${reason.split("\n")[0]}` : "";
        const [style, word] = reachable
          ? (["green", "reachable"] as const)
          : asked
            ? (["red", "missing"] as const)
            : (["yellow", "not asked"] as const);
        return `  ${row(style, word, `${place} ${shortUrl(at)}${why}`)}`;
      }),
    ]),
    ...summary({ upstream, "on mirrors only": countOf(remote, ({ reachable }) => reachable) - upstream }, report),
  ]);
  return succeeded;
}
