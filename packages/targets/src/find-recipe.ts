import type { Release } from "@bb-fetch2/releases";
import { Configuration } from "./graph/nodes";
import { Problems } from "./problems";
import { noProvider } from "./providers/no-provider";
import { providersOf } from "./providers/providers";
import type { Metadata, Summary } from "./summary/summary";
import { isUncertain } from "./summary/uncertainty";

/**
 * The recipe that BitBake would choose for a name in `DEPENDS`, or else for a package. Unlike a target, it is found
 * even where `ASSUME_PROVIDED` has the name, or where it lacks something that it needs.
 */
export function findRecipe(name: string, multiconfig: string, metadata: Metadata, release: Release): Summary {
  const setting: Metadata["setting"] = (variable) => (variable === "ASSUME_PROVIDED" ? "" : metadata.setting(variable));
  const configuration = new Configuration(multiconfig, { ...metadata, setting }, release);
  const { providers, buildability } = configuration;
  const problems = new Problems();
  for (const need of [providers.need(name, false), providers.need(name, true)]) {
    const winner = configuration.winnerOf(need) ?? providersOf(need)[0];
    if (!isUncertain(winner) && winner) return winner.recipe;
    if (winner) problems.addUncertainty(winner, `which recipe provides "${name}"`);
    problems.throwIfAny();
  }
  throw noProvider(providers.need(name, false), [], providers, buildability);
}
