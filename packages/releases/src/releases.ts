/** The Yocto releases whose BitBake is followed exactly. */
export type ReleaseName = "kirkstone" | "scarthgap" | "wrynose" | "master";

/** All that differs between the releases of BitBake, for the recipe reader and for the fetchers. */
export interface Release {
  readonly name: ReleaseName;
  /** The value of `BB_VERSION`. */
  readonly bitbake: string;

  /** The value of `BB_CURRENT_MC` outside any multiconfig. */
  readonly defaultMulticonfig: string;
  /** Classes are looked for in `classes-global` or `classes-recipe` before `classes`. */
  readonly splitClassFolders: boolean;
  /** A layer names its Python with `addpylib`. Before that, the `lib` folder of each entry of `BBPATH` was used. */
  readonly addpylib: boolean;
  /** The class of a `BBCLASSEXTEND` variant is inherited last, after those of `inherit_defer`, and not at once. */
  readonly defersVariantClass: boolean;
  /** `BB_DEFER_BBCLASSES` is obeyed, and the event `RecipePreDeferredInherits` is fired. */
  readonly deferredClassList: boolean;
  /** `FILE_LAYERNAME` is set. */
  readonly layerNameVariable: boolean;
  /** `addtask` takes several tasks, and puts `do_` before the names that follow `before` and `after` too. */
  readonly addtaskLists: boolean;
  /** `VAR[flag] ??= "x"` is a weak default. Before that, it was a plain assignment. */
  readonly weakFlags: boolean;
  /** The names in `BB_RECIPE_VIRTUAL_PROVIDERS` are replaced by each recipe's own `PREFERRED_PROVIDER`. */
  readonly recipeVirtualProviders: boolean;
  /** `+= "x"` with no name is a syntax error. */
  readonly refusesNamelessAssignment: boolean;
  /** What a layer's Python finds in another release, and surely not in this one. */
  readonly absentFromPython: readonly string[];
  /** `bb.fetch2.localpath` gives a place in `DL_DIR` for a local file that is not found. Later, the last that it tried. */
  readonly localFilesInDownloads: boolean;
  /** `renameVar` leaves a variable alone that has only flags. Before that, it deleted it, and made the new name an override. */
  readonly renameSparesFlags: boolean;

  /** `--runall` goes on to the recipes that the added tasks bring in. Before that, it made one pass. */
  readonly repeatsRunall: boolean;
  /** `EXCLUDE_FROM_WORLD = "0"` means no. Before that, any value meant yes. */
  readonly worldExclusionIsBoolean: boolean;

  /** Names in `DL_DIR` are made from a URL as it is written: with its query, its fragment and its host's capitals. */
  readonly urlsAsWritten: boolean;
  /** `tag=` is another spelling of `rev=`. Later it names a tag that `SRCREV` is checked against. */
  readonly tagIsRevision: boolean;
  /** A git URL may list several names and branches. */
  readonly severalGitNames: boolean;
  /** The name of a git clone keeps the parentheses of its URL. Later they become `_`. */
  readonly parenthesesInCloneNames: boolean;
  /** `BB_GIT_DEFAULT_DESTSUFFIX` says where a git source is unpacked. Before that, it was always `git`. */
  readonly gitDefaultDestsuffix: boolean;
  /** A crate is called `NAME-VERSION`, and pinned by a flag of `SRC_URI`. Before that, it was `NAME`, and unpinned. */
  readonly pinnedCrates: boolean;
  /** What an npm tarball's name keeps of `@scope/a.b`: `scope-a.b`, `scope-ab` or `@scope-ab`. */
  readonly npmNames: "punctuated" | "plain" | "scoped";
  /** npm is fetched as up to 2.8: lockfiles of version 1 are read, `npmsw` unpacks into `S`, `npm` keeps `.resolved`. */
  readonly earlyNpm: boolean;
  /** The variable with the folder that `do_unpack` unpacks into. */
  readonly unpackFolder: "WORKDIR" | "UNPACKDIR";
  /** A file that is copied keeps its mode. Later the umask applies. */
  readonly copiesKeepModes: boolean;
}

// Each row is the one before it, with what changed.

const AFTER_SCARTHGAP = [
  "d.setVarFilter",
  "bb.filter",
  "bb.build.listtasks",
  "bb.parse.vardeps",
  "bb.parse.vardepsexclude",
  "bb.utils.filter_string",
  "bb.event.RecipePreDeferredInherits",
];

const KIRKSTONE: Release = {
  name: "kirkstone",
  bitbake: "2.0.0",
  defaultMulticonfig: "default",
  splitClassFolders: false,
  addpylib: false,
  defersVariantClass: false,
  deferredClassList: false,
  layerNameVariable: false,
  addtaskLists: false,
  weakFlags: false,
  recipeVirtualProviders: false,
  refusesNamelessAssignment: false,
  absentFromPython: [...AFTER_SCARTHGAP, "bb.fetch2.get_hashvalue", "bb.fetch2.get_pkgv_string"],
  localFilesInDownloads: true,
  renameSparesFlags: false,
  repeatsRunall: false,
  worldExclusionIsBoolean: false,
  urlsAsWritten: true,
  tagIsRevision: true,
  severalGitNames: true,
  parenthesesInCloneNames: true,
  gitDefaultDestsuffix: false,
  pinnedCrates: false,
  npmNames: "punctuated",
  earlyNpm: true,
  unpackFolder: "WORKDIR",
  copiesKeepModes: true,
};

const SCARTHGAP: Release = {
  ...KIRKSTONE,
  name: "scarthgap",
  bitbake: "2.8.1",
  absentFromPython: [...AFTER_SCARTHGAP, "d.finalize"],
  localFilesInDownloads: false,
  repeatsRunall: true,
  worldExclusionIsBoolean: true,
  splitClassFolders: true,
  addpylib: true,
  defersVariantClass: true,
  layerNameVariable: true,
  parenthesesInCloneNames: false,
  pinnedCrates: true,
  npmNames: "plain",
  copiesKeepModes: false,
};

const WRYNOSE: Release = {
  ...SCARTHGAP,
  name: "wrynose",
  bitbake: "2.18.0",
  defaultMulticonfig: "",
  deferredClassList: true,
  addtaskLists: true,
  weakFlags: true,
  recipeVirtualProviders: true,
  refusesNamelessAssignment: true,
  absentFromPython: ["d.finalize"],
  urlsAsWritten: false,
  tagIsRevision: false,
  severalGitNames: false,
  gitDefaultDestsuffix: true,
  npmNames: "scoped",
  earlyNpm: false,
  unpackFolder: "UNPACKDIR",
};

const MASTER: Release = { ...WRYNOSE, name: "master", bitbake: "2.19.0", renameSparesFlags: true };

export const RELEASES: Readonly<Record<ReleaseName, Release>> = {
  kirkstone: KIRKSTONE,
  scarthgap: SCARTHGAP,
  wrynose: WRYNOSE,
  master: MASTER,
};

/** The names that `LAYERSERIES_CORENAMES` has had since overrides are written with a colon, oldest first. */
export const SERIES: ReadonlyMap<string, Release> = new Map([
  ["honister", { ...KIRKSTONE, bitbake: "1.52.0" }],
  ["kirkstone", KIRKSTONE],
  // Its classes had moved already, and without them it would not open at all.
  ["langdale", { ...KIRKSTONE, bitbake: "2.2.0", splitClassFolders: true }],
  ["mickledore", { ...SCARTHGAP, bitbake: "2.4.0", absentFromPython: AFTER_SCARTHGAP }],
  ["nanbield", { ...SCARTHGAP, bitbake: "2.6.0" }],
  ["scarthgap", SCARTHGAP],
  ["styhead", { ...SCARTHGAP, bitbake: "2.9.1", absentFromPython: ["d.finalize"], unpackFolder: "UNPACKDIR" }],
  ["walnascar", { ...WRYNOSE, bitbake: "2.12.0" }],
  ["whinlatter", { ...WRYNOSE, bitbake: "2.16.0" }],
  ["wrynose", WRYNOSE],
  ["blacksail", MASTER],
]);

/** The releases that write `_append` and name themselves in their layers. */
export const OLD_SYNTAX_SERIES: readonly string[] = "rocko sumo thud warrior zeus dunfell gatesgarth hardknott".split(
  " ",
);

const NEWEST_FIRST = [...SERIES.values()].reverse().map((release) => ({ release, since: rank(release.bitbake) }));

/**
 * The release that a datastore's `BB_VERSION` names, which the recipe reader sets from the layers. It is `undefined`
 * where there is none: then behave as master does, and also accept what the older releases do.
 */
export function releaseOf(d: { getVar(name: string): string | undefined }): Release | undefined {
  const version = rank(d.getVar("BB_VERSION") ?? "");
  if (Number.isNaN(version)) return undefined;
  return NEWEST_FIRST.find(({ since }) => since <= version)?.release ?? KIRKSTONE;
}

/** One number for the first two parts of a version. */
function rank(version: string): number {
  const [, major, minor] = /^(\d+)\.(\d+)/.exec(version) ?? [];
  return Number(major) * 1000 + Number(minor);
}
