import type { AssignmentOperator, DataStore } from "@bb-fetch2/datastore";

/** Assignments, as in `local.conf`. A name may have overrides or a flag: `SRC_URI:append`, `SRC_URI[sha256sum]`. */
export type Variables = Readonly<Record<string, string | undefined>>;

/** One line of `local.conf`, such as `{ name: "PREMIRRORS", operator: "+=", value: "…" }`. */
export interface Assignment {
  /** It may have overrides or a flag: `SRC_URI:append`, `SRC_URI[sha256sum]`. */
  readonly name: string;
  readonly operator: AssignmentOperator;
  readonly value: string;
}

/**
 * Stands in for a Python function. It gets strings, numbers, booleans, `null`, arrays and `d`, and returns one of the
 * first five.
 */
export type PythonFunction = (...args: never[]) => unknown;

/** Something that may keep a recipe's values from being the ones you expect. */
export interface RecipeWarning {
  /** Such as `CLASS_NOT_FOUND`, `RECIPE_SKIPPED`, `RECIPE_REJECTED`, `MACHINE_NOT_FOUND` or `RELEASE_APPROXIMATED`. */
  readonly code: string;
  readonly message: string;
  readonly file: string;
  readonly line: number;
}

/** How recipes are read. */
export interface RecipeOptions {
  /** Functions of your own, by the name that Python calls, such as `mylayer.version`. They come before any other. */
  readonly functions?: Readonly<Record<string, PythonFunction>>;
  /** Configuration files that are read where `local.conf` is, before the variables. */
  readonly confFiles?: readonly string[];
  /** Assignments with any of BitBake's operators. They are made in order, after the variables. */
  readonly assignments?: readonly Assignment[];
  /** The Yocto release to follow, such as `"scarthgap"` or `"master"`. Default: the one that the layers name. */
  readonly release?: string;
  /**
   * The environment to take variables from as BitBake does, or `false` for none. Default: `process.env` for a build
   * folder, and only its `HOME` and `PATH` otherwise.
   */
  readonly env?: Readonly<Record<string, string | undefined>> | false;
  /** The classes to do without where no layer has them, or `true` for any. Each gives the warning `CLASS_NOT_FOUND`. */
  readonly allowMissingClasses?: boolean | readonly string[];
  /** Changes the text of each metadata file before it is read, and nothing on disk. */
  readonly editText?: (text: string, path: string) => string;
  /** Texts that are not saved yet, by their paths. Each is read in place of its file, which need not exist. */
  readonly texts?: Readonly<Record<string, string | undefined>>;
  /** Keeps every write, for the stores' `history`. It takes time and memory. */
  readonly history?: boolean;
  readonly onWarning?: (warning: RecipeWarning) => void;
}

/** A recipe's variables. Reading one that depends on Python beyond us throws `UnsupportedRecipeError`. */
export interface RecipeStore extends DataStore {
  readonly warnings: readonly RecipeWarning[];
  createCopy(): RecipeStore;
}

/** One write in the history of a variable. */
export interface VariableChange {
  /** The name as it was written, such as `SRC_URI:append:arm` or `RDEPENDS:${PN}`. */
  readonly name: string;
  /** `setVar` replaces the value with all its overrides and appends. `d.appendVar` shows as `NAME:append`. */
  readonly operator: AssignmentOperator | "setVar" | "unset";
  /** Unexpanded. */
  readonly value: string;
  /** A line of a file, a layer's Python, the environment, the calling program, or a step of BitBake's own. */
  readonly by: "file" | "python" | "environment" | "program" | "bitbake";
  /** Empty, with line 0, where no file made the write. */
  readonly file: string;
  readonly line: number;
  /** Whether it has a part in the final value. It has none if it was replaced, or its override is not active. */
  readonly tookEffect: boolean;
}

/** The store that reading a recipe or a configuration gives. */
export interface MetadataStore extends RecipeStore {
  /** Why BitBake skips this recipe in this configuration, if it does. It is one of the warnings. */
  readonly skipped: RecipeWarning | undefined;
  /**
   * The tasks, each with the names that it comes after. As in BitBake, such a name need not be a task. The rest is in
   * each task's flags, such as `depends`. Throws `UnsupportedRecipeError` where the tasks are not known.
   */
  tasks(): Map<string, string[]>;
  /** Every write to a variable and its overrides, or to one of its flags, in order. It needs the option `history`. */
  history(name: string, flag?: string): VariableChange[];
  createCopy(): MetadataStore;
}

/** Which of the recipes that one file gives. */
export interface RecipeSelector {
  /** A word of `BBCLASSEXTEND` as it is written, such as `native` or `multilib:lib32`. Default: the base recipe. */
  readonly variant?: string | undefined;
  /** A word of `BBMULTICONFIG`. Default: the main configuration. */
  readonly multiconfig?: string | undefined;
}

/**
 * Options, or whatever else a method is handed as a callback, as in `layers.recipes().map(layers.loadRecipe)`. An
 * overload would do the same, but would refuse a user's wrapper that names its parameters.
 */
type OrIgnored<Options> = Options | ((string | number | boolean | object) & Options);

/** A set of layers whose configuration has been read. */
export interface Layers {
  /** The `.bb` files of `BBFILES`, without those that `BBMASK` or a layer of higher priority hides. */
  recipes(): string[];
  /** Reads a recipe with its `.bbappend` files. */
  loadRecipe(path: string, selector?: OrIgnored<RecipeSelector>): Promise<RecipeStore>;
  /** A copy of the variables that all recipes start from, such as `DL_DIR`. */
  configuration(): RecipeStore;
}

/** A recipe file that has been read once, for all of its variants. */
export interface RecipeFile {
  readonly path: string;
  /** The words of `BBCLASSEXTEND`. */
  variants(): string[];
  /**
   * The variables of a variant, or of the base recipe, in a new store. Its name is its `PN`. Its warnings are in the
   * store, and `onWarning` is not called.
   */
  load(variant?: string): MetadataStore;
}

/** One word of `BBFILE_COLLECTIONS`. */
export interface LayerInfo {
  readonly name: string;
  /** The folder whose `conf/layer.conf` gives that name. */
  readonly path: string;
  readonly priority: number;
}

/** What `openLayers` and `openBuildFolder` give. */
export interface OpenedLayers extends Layers {
  /** `kirkstone`, `scarthgap`, `wrynose` or `master`; `undefined` where the layers name no release. */
  readonly release: string | undefined;
  readonly layers: readonly LayerInfo[];
  /** The words of `BBMULTICONFIG`. */
  multiconfigs(): string[];
  /**
   * The `.bb` files of `BBFILES` that `BBMASK` leaves. One that a layer of higher priority has under the same name is
   * left out, unless `overlayed` is set.
   */
  recipes(options?: OrIgnored<{ readonly multiconfig?: string | undefined; readonly overlayed?: boolean }>): string[];
  configuration(options?: OrIgnored<{ readonly multiconfig?: string | undefined }>): MetadataStore;
  loadRecipe(path: string, selector?: OrIgnored<RecipeSelector>): Promise<MetadataStore>;
  /** Reads a recipe with its `.bbappend` files. For several variants, this is faster than `loadRecipe` for each. */
  readRecipeFile(path: string, options?: { readonly multiconfig?: string | undefined }): Promise<RecipeFile>;
  /** The layer whose `BBFILE_PATTERN` matches a file. */
  layerOf(path: string): LayerInfo | undefined;
  /** Reads the same configuration anew, with more configuration files or layers after its own, or other variables. */
  reopen(more?: {
    readonly confFiles?: readonly string[];
    readonly layers?: readonly string[];
    /** They take the place of those of the same names. `undefined` takes one back. */
    readonly vars?: Variables;
    /** Likewise for texts that are not saved yet. */
    readonly texts?: RecipeOptions["texts"];
    readonly history?: boolean;
  }): Promise<OpenedLayers>;
}
