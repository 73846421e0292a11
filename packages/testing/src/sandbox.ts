import { builtinFetchers, extractSource } from "@bb-fetch2/sdk";
import type { DataStore, FetchEvent, FetchOptions, SourceTree } from "@bb-fetch2/sdk";
import { makeBuild } from "./build";
import type { Build } from "./build";
import { Fixtures } from "./fixtures";
import type { Fixture, FixtureFunction } from "./fixtures";
import { tempDir } from "./temp-dir";

/** They would lead out of the sandbox, to the clones of a real build. */
const CACHE_FOLDERS = ["GITDIR", "SVNDIR", "HGDIR", "CVSDIR", "BZRDIR", "OSCDIR", "P4DIR", "REPODIR"];

/** How {@link makeSandbox} answers. */
export interface SandboxOptions extends FetchOptions {
  /** By URL, without parameters. A mirror's URL can have one too. One function may also answer for all URLs. */
  readonly fixtures?: Readonly<Record<string, Fixture | FixtureFunction>> | FixtureFunction;
  /** Accept fixtures whatever `SRC_URI[sha256sum]`, `SRCREV`, `branch=` and `tag=` say. A checksum in the URL counts. */
  readonly ignorePins?: boolean;
}

/** A build whose sources come from fixtures. */
export interface Sandbox extends Build {
  /** The URLs that would have been contacted, in order, without their parameters. */
  readonly requests: readonly string[];
}

/** What {@link makeSandbox} gives. */
export interface RecipeSandbox extends Sandbox {
  /** Downloads, unpacks and patches, into a new folder each time. The result's `sourceDir` is `S`. */
  patched(): Promise<SourceTree>;
}

/**
 * Makes a build in which a recipe's real URLs are answered by fixtures. Any other fails at once with the code
 * `NO_FIXTURE`, and nothing is contacted. The recipe is copied, and not changed.
 *
 * @example
 * const fixtures = { "https://example.org/hello-2.1.tar.gz": makeTarball({ "hello-2.1/README": "Hello\n" }) };
 * const sandbox = makeSandbox(await loadRecipe("hello_2.1.bb"), { fixtures, ignorePins: true });
 * expect(await sandbox.unpacked()).toEqual({ "hello-2.1/README": "Hello\n" });
 */
export function makeSandbox(
  recipe: DataStore | Readonly<Record<string, string | undefined>> = {},
  { fixtures = {}, ignorePins = false, ...options }: SandboxOptions = {},
): RecipeSandbox {
  const answers = new Fixtures(fixtures, ignorePins);
  const fetchers = [...(options.fetchers ?? []), ...builtinFetchers].map((fetcher) => answers.standInFor(fetcher));
  const build = makeBuild(recipe, { ...options, fetchers });
  for (const variable of CACHE_FOLDERS) build.d.delVar(variable);
  const onEvent = (event: FetchEvent): void => {
    build.events.push(event);
    options.onEvent?.(event);
  };
  return {
    ...build,
    requests: answers.asked,
    patched: () => extractSource(build.d, { retryDelayMs: 1, ...options, fetchers, onEvent, to: tempDir() }),
  };
}
