import type { Release } from "@bb-fetch2/releases";
import { Buildability } from "../providers/buildable";
import { withExtraDepends } from "../providers/extra-depends";
import { Providers, winnerOf } from "../providers/providers";
import type { Need } from "../providers/providers";
import type { Provider } from "../providers/ranking";
import { worldOf } from "../providers/world";
import type { Metadata, Names, Summary, Task } from "../summary/summary";
import type { Uncertainty } from "../summary/uncertainty";

/** One multiconfig, or with an empty name the default configuration. */
export class Configuration {
  readonly providers: Providers;
  readonly buildability: Buildability;
  readonly #nodes = new Map<Summary, RecipeNode>();
  readonly #winners = new Map<Need, Provider | Uncertainty | undefined>();
  #worldTask: string | undefined;

  constructor(
    readonly name: string,
    metadata: Metadata,
    private readonly release: Release,
  ) {
    this.providers = new Providers(withExtraDepends(metadata, () => this.#worldOfExtraDepends()));
    this.buildability = new Buildability(this.providers);
  }

  /** The names that `world` stands for. With a task, only those of the recipes that have it. */
  world(task: string | undefined, onUncertainty: (uncertainty: Uncertainty, recipe: Summary) => void): string[] {
    this.#worldTask ??= task;
    return worldOf(this.providers, task, this.release, onUncertainty);
  }

  /** BitBake makes the list once, so where `world` is a target, its task counts here too. */
  #worldOfExtraDepends(): Names {
    let uncertainty: Uncertainty | undefined;
    const known = this.world(this.#worldTask, (found) => (uncertainty ??= found));
    return { known, ...(uncertainty && { uncertainty }) };
  }

  winnerOf(need: Need): Provider | Uncertainty | undefined {
    if (!this.#winners.has(need)) {
      this.buildability.follow(need);
      this.#winners.set(
        need,
        winnerOf(need, (recipe) => this.buildability.canBuild(recipe)),
      );
    }
    return this.#winners.get(need);
  }

  nodeOf(summary: Summary): RecipeNode {
    const node = this.#nodes.get(summary) ?? { summary, configuration: this, tasks: new Map(), edges: new Map() };
    this.#nodes.set(summary, node);
    return node;
  }
}

/** A variant of a recipe within one configuration. */
export interface RecipeNode {
  readonly summary: Summary;
  readonly configuration: Configuration;
  /** Those that have been looked at. */
  readonly tasks: Map<string, TaskNode>;
  /** How those tasks lead to other recipes, by the variable or flag and the name in it. */
  readonly edges: Map<string, Edge>;
}

export interface TaskNode {
  readonly recipe: RecipeNode;
  readonly name: string;
  readonly flags: Task;
}

/** A name that was asked for, and the recipe that it led to. */
export interface Edge {
  readonly name: string;
  /** The variable or flag that holds the name. It is empty for a target. */
  readonly via: string;
  readonly provider: Provider;
  readonly to: RecipeNode;
}

/** As BitBake's users write it. */
export function labelOf({ summary, configuration }: RecipeNode): string {
  return configuration.name ? `mc:${configuration.name}:${summary.name}` : summary.name;
}
