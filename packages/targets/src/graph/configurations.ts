import type { Release } from "@bb-fetch2/releases";
import { paced } from "@bb-fetch2/scheduling";
import type { Pause } from "@bb-fetch2/scheduling";
import { isUncertain } from "../summary/uncertainty";
import type { Uncertainty } from "../summary/uncertainty";
import { words } from "../summary/summary";
import type { Metadata, Summary } from "../summary/summary";
import { malformed } from "./links";
import type { MulticonfigDependency } from "./links";
import { Configuration } from "./nodes";
import type { RecipeNode } from "./nodes";
import type { Problems } from "../problems";
import { noMulticonfig } from "./target-names";

/** All that resolving knows of a build. It does no input or output of its own. */
export interface Build {
  readonly release: Release;
  /** The task of a target that names none. */
  readonly defaultTask: string;
  readonly multiconfigs: readonly string[];
  /** Called at most once for each configuration, and only for those that the targets lead to. */
  readonly metadataOf: (multiconfig: string) => Promise<Metadata>;
  readonly pause: Pause;
}

/** The configurations that are in use, and the `mcdepends` between them. */
export class Configurations {
  readonly #open = new Map<string, Configuration>();
  readonly #mcdepends: { owner: Configuration; entry: MulticonfigDependency | Uncertainty }[] = [];

  constructor(
    private readonly build: Build,
    private readonly problems: Problems,
  ) {}

  async open(name: string): Promise<Configuration> {
    const configuration =
      this.#open.get(name) ?? new Configuration(name, await this.build.metadataOf(name), this.build.release);
    this.#open.set(name, configuration);
    return configuration;
  }

  /** Those that have been opened. */
  all(): Configuration[] {
    return [...this.#open.values()];
  }

  /** Opens each configuration that a recipe in view names, which brings more recipes into view. */
  async followMcdepends(): Promise<void> {
    const done = new Set<RecipeNode>();
    for (let before = -1; done.size > before;) {
      before = done.size;
      for (const owner of this.#open.values()) {
        for (const recipe of owner.buildability.seen) {
          if (done.has(owner.nodeOf(recipe))) continue;
          done.add(owner.nodeOf(recipe));
          await this.#addMcdepends(owner, recipe);
          await this.build.pause();
        }
      }
    }
  }

  mcdependsOf(configuration: Configuration): MulticonfigDependency[] {
    return this.#mcdepends.flatMap(({ owner, entry }) => {
      if (owner !== configuration) return [];
      if (!isUncertain(entry)) return entry.from === configuration.name ? [entry] : [];
      this.problems.addUncertainty(entry, "what the build needs of other multiconfigs");
      return [];
    });
  }

  async #addMcdepends(owner: Configuration, { tasks, path }: Summary): Promise<void> {
    for (const [taskName, { mcdepends }] of Object.entries(isUncertain(tasks) ? {} : tasks)) {
      if (isUncertain(mcdepends)) this.#mcdepends.push({ owner, entry: mcdepends });
      for (const text of isUncertain(mcdepends) ? [] : words(mcdepends)) {
        const via = `${taskName}[mcdepends]`;
        const [, from = "", other = "", name = "", task, ...rest] = text.split(":");
        if (task === undefined || rest.length > 0) {
          this.problems.add(malformed(path, via, text, "mc:from:to:name:task"));
        } else if (other && !this.build.multiconfigs.includes(other)) {
          this.problems.add(noMulticonfig(other, `${path}: ${via}`, this.build.multiconfigs));
        } else {
          const to = await this.open(other);
          await paced(to.buildability.following(to.providers.need(name, false)), this.build.pause);
          this.#mcdepends.push({ owner, entry: { from, to, name, task } });
        }
      }
    }
  }
}
