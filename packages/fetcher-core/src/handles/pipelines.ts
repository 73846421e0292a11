import type { DataStore } from "@bb-fetch2/datastore";
import type { LimitFunction } from "p-limit";
import type { FetchOptions } from "../contract/options";
import { fileFetcher } from "../file-scheme/file-fetcher";
import { Operation } from "../operation/operation";
import type { Session } from "../operation/operation";
import { settingsOf } from "../operation/settings";
import { pipelineOf } from "./pipeline";
import type { RunPipeline } from "./pipeline";
import pLimit from "p-limit";

/** The pipelines of many recipes. They ask for each floating revision once, and share one cap on concurrency. */
export class Pipelines {
  readonly #revisions: Session["revisions"] = new Map();
  #limit: LimitFunction | undefined;

  constructor(
    private readonly options: Omit<FetchOptions, "onEvent">,
    private readonly mode: Pick<Session, "asksOnly"> = {},
  ) {}

  /** Each warning is sent once for all the calls of the result. */
  forRecipe(recipe: DataStore, onEvent?: FetchOptions["onEvent"]): RunPipeline {
    const options = { ...this.options, onEvent };
    const shared = {
      ...this.mode,
      options,
      fetchers: [...(options.fetchers ?? []), fileFetcher],
      revisions: this.#revisions,
      warnings: new Set<string>(),
      limit: (this.#limit ??= pLimit(settingsOf(options, recipe).concurrency)),
    };
    return (floating, work, d = recipe) => Operation.run({ ...shared, d }, floating, (op) => work(pipelineOf(op)));
  }
}
