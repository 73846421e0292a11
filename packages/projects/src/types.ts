import type { DataStore } from "@bb-fetch2/datastore";
import type { BBFetchException } from "@bb-fetch2/errors";
import type { Recipe, RecipesOptions } from "@bb-fetch2/workflows";

/** A project as it is kept in git: kas files, a configuration of bitbake-setup, or a `TEMPLATECONF` folder. */
export type Project =
  | {
      /** The files in the order of merging, as a list or as `a.yml:b.yml`. */
      readonly kas: string | readonly string[];
    }
  | {
      /** A `.conf.json` file. */
      readonly setup: string;
      /** The name of one of its configurations, and a fragment for each of its choices. */
      readonly choices?: readonly string[];
      /** A file whose `sources` replace those of the same name, as bitbake-setup's `--source-overrides`. */
      readonly sourceOverrides?: string;
    }
  | {
      /** The folder that holds `local.conf.sample` and `bblayers.conf.sample`. */
      readonly template: string;
      /** The folder of `oe-init-build-env`. Default: the nearest one to the template. */
      readonly oeRoot?: string;
    };

/** How a project's repositories are fetched. In events, `recipe` is the name of a repository. */
export interface ProjectOptions extends RecipesOptions {
  /** Default: `DL_DIR` of `vars` or of the environment, else `downloads` in `cacheDir`. */
  readonly dlDir?: string;
  /** Settings for the fetchers, such as `PREMIRRORS`, `SOURCE_MIRROR_URL` and `BB_NO_NETWORK`. */
  readonly vars?: Readonly<Record<string, string | undefined>> | DataStore;
  /** These replace the targets of a kas file, and so decide its multiconfigs. */
  readonly targets?: readonly string[];
  /** For the folders that are not the user's. Default: `bb-fetch2/projects` in `XDG_CACHE_HOME` or `~/.cache`. */
  readonly cacheDir?: string;
  /** Stands for the environment that kas reads, such as `KAS_MACHINE`. Default: `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/** The options of `checkoutProject`. */
export interface CheckoutProjectOptions extends ProjectOptions {
  /** The work folder. Default: `KAS_WORK_DIR`, else the current one. */
  readonly to?: string;
  /** Lets the project put checkouts and its build folder outside the work folder. */
  readonly allowOutside?: boolean;
}

/** The options of `prepareProject`. */
export interface PrepareProjectOptions extends ProjectOptions {
  /** Takes the project as it is at this commit of its own git repository, and not from the work tree. */
  readonly revision?: string;
}

/** The options of `lockProject`. */
export interface LockProjectOptions extends ProjectOptions {
  /** Also moves the pins that are there to the newest commits. */
  readonly update?: boolean;
}

/** One repository of a project. */
export interface ProjectRepository {
  /** Its key in the project's file. */
  readonly name: string;
  readonly path: string;
  /** With its secrets masked. A `local` repository has none. */
  readonly url?: string;
  readonly branch?: string;
  readonly tag?: string;
  /** The commit that the project asks for, before any patch. */
  readonly revision?: string;
  /** Whether only a branch or a tag names the commit. */
  readonly floating: boolean;
  /** `kept` is a checkout that was left as it is, since it holds the user's work. `local` is used where it lies. */
  readonly state: "cloned" | "updated" | "current" | "kept" | "local";
}

/** A project's layers, and the build folder that names them. */
export interface ProjectBuild {
  readonly buildFolder: string;
  /** As `resolve` takes them. Only kas files name any. */
  readonly targets: readonly string[];
  /** Set where nothing names a target, so that `targets` holds only kas's default. */
  readonly targetsAreDefault?: boolean;
  /** The whole environment that BitBake would get, for the option `env` of `openBuildFolder`. */
  readonly env: Readonly<Record<string, string>>;
  readonly repositories: readonly ProjectRepository[];
  /** The fetched repositories, each at its commit, for `mirrorRecipes` and its kin. */
  readonly recipes: readonly Recipe[];
  /** What was not brought up to date, since that would have touched the user's work. */
  readonly kept: readonly { readonly path: string; readonly error: BBFetchException }[];
}

/** What `lockProject` did about each repository that floats. */
export interface ProjectLock {
  readonly pins: readonly {
    readonly name: string;
    readonly revision: string;
    /** The pin that this one replaces. */
    readonly previous?: string;
    /** The lock file. */
    readonly file: string;
  }[];
}
