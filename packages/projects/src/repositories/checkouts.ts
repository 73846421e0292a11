import { join } from "node:path";
import type { DataStore } from "@bb-fetch2/datastore";
import { isWithin } from "@bb-fetch2/dl-dir";
import { BBFetchException, FetchError, redact } from "@bb-fetch2/errors";
import pLimit from "p-limit";
import type { LimitFunction } from "p-limit";
import { mistake } from "../document/node";
import type { ProjectBuild, ProjectRepository } from "../types";
import { cacheDirOf } from "../workspace/workspace";
import type { Workspace } from "../workspace/workspace";
import { Checkout } from "./checkout";
import type { Outcome } from "./checkout";
import { settingsOf } from "./download";
import type { Patch } from "./patches";
import { originOf } from "./repository";
import type { Repository } from "./repository";

const AT_ONCE = 16;

export type PlacedRepositories = Pick<ProjectBuild, "repositories" | "recipes" | "kept">;

/** The repositories of one run. Each is fetched once, however often the project's files are gone through. */
export class Checkouts {
  readonly #d: DataStore;
  readonly #limit: LimitFunction;
  readonly #opened = new Map<string, Promise<Checkout>>();

  constructor(private readonly workspace: Workspace) {
    this.#d = settingsOf(workspace);
    const dlDir = this.#d.getVar("DL_DIR") ?? "";
    workspace.caches.push(dlDir, this.#d.getVar("GITDIR") || join(dlDir, "git2"), cacheDirOf(workspace.options));
    this.#limit = pLimit(workspace.options.concurrency ?? AT_ONCE);
  }

  open(repository: Repository): Promise<Checkout> {
    const key = JSON.stringify({ ...repository, at: undefined });
    const opened = this.#opened.get(key) ?? this.#limit(() => Checkout.open(repository, this.#d, this.workspace));
    this.#opened.set(key, opened);
    return opened;
  }

  /** Waits for the downloads that a failure has left running. */
  async settled(): Promise<void> {
    await Promise.allSettled(this.#opened.values());
  }

  /** Puts each repository in its place. None is changed unless all could be fetched and patched. */
  async place(
    repositories: readonly Repository[],
    patchesOf: (repository: Repository) => readonly Patch[] = () => [],
  ): Promise<PlacedRepositories> {
    const prepared = await allOf(
      withoutTwins(repositories).map(async (repository) => {
        const checkout = await this.open(repository);
        return { checkout, finish: await checkout.prepare(patchesOf(repository)) };
      }),
    );
    // One that lies within another waits for it.
    const outcomes = new Map<string, Promise<Outcome>>();
    const pathOf = ({ checkout }: (typeof prepared)[number]): string => checkout.repository.path;
    for (const one of prepared.toSorted((a, b) => pathOf(a).length - pathOf(b).length)) {
      const around = [...outcomes].flatMap(([path, outcome]) => (isWithin(path, pathOf(one)) ? [outcome] : []));
      outcomes.set(pathOf(one), Promise.all(around).then(one.finish));
    }
    await allOf([...outcomes.values()]);

    const placed = await Promise.all(
      repositories.map(async (repository) => {
        const { downloaded } = await this.open(repository);
        return { repository, downloaded, outcome: (await outcomes.get(repository.path)) as Outcome };
      }),
    );
    // One that was read for its includes, and then got another address, is needed again at the next run.
    const opened = await Promise.allSettled(this.#opened.values());
    const replaced = opened
      .flatMap((one) => (one.status === "fulfilled" ? [one.value] : []))
      .filter((one) => !placed.some(({ downloaded }) => downloaded.clone === one.downloaded.clone));
    return {
      repositories: placed.map(({ repository, downloaded: { branch, tag, revision, floating }, outcome }) => {
        const state: ProjectRepository["state"] = typeof outcome === "string" ? outcome : "kept";
        const { name, path } = repository;
        const url = redact(originOf(repository));
        return { name, path, url, ...(branch && { branch }), ...(tag && { tag }), revision, floating, state };
      }),
      recipes: [...placed, ...replaced].map(({ repository, downloaded }) => ({
        name: `layers:${repository.name}`,
        urls: [downloaded.source],
        load: () => this.#d.createCopy(),
      })),
      kept: placed.flatMap(({ repository: { path }, outcome: error }) =>
        typeof error === "string" ? [] : [{ path, error }],
      ),
    };
  }
}

/** Two entries may share a folder only where they ask for the same. */
function withoutTwins(repositories: readonly Repository[]): Repository[] {
  const wish = ({ url, commit, branch, tag, ref }: Repository): string =>
    JSON.stringify([url, commit, branch, tag, ref]);
  return repositories.filter((repository) => {
    const first = repositories.find(({ path }) => path === repository.path) ?? repository;
    if (wish(first) === wish(repository)) return first === repository;
    throw mistake(repository.at, `${first.name} and ${repository.name} both go to ${first.path}.`, "Give one a path.");
  });
}

/** Waits for all, so that nothing is still at work after a failure, and every failure is told. */
export async function allOf<Result>(work: readonly Promise<Result>[]): Promise<Result[]> {
  const settled = await Promise.allSettled(work);
  const failures = [...new Set(settled.flatMap((one) => (one.status === "rejected" ? [one.reason as Error] : [])))];
  const errors = failures.filter((error) => error instanceof BBFetchException);
  const [first] = failures;
  if (!first) return Promise.all(work);
  if (failures.length === 1 || errors.length < failures.length) throw first;
  throw new FetchError(errors.map(({ message }) => message).join("\n"), { code: errors[0]?.code, errors });
}
