// What goes into a build, as plain data with no secret and no path of this machine. An SBOM holds all of it, so a
// member that is absent is absent when it is read back too.

/** A part of a recipe's entry that may not be known. `sourceDetails` are parameters and the less common checksums. */
export type ContentsAspect = "cves" | "patches" | "packageLicenses" | "networkTasks" | "sourceDetails";

/** What goes into a build. */
export interface BuildContents {
  /** The `id` of each recipe that was asked for, and of each download that belongs to no recipe. */
  readonly targets: readonly string[];
  readonly machine?: string;
  readonly distro?: string;
  readonly layers: readonly ListedLayer[];
  readonly recipes: readonly ListedRecipe[];
  /** The `code` of each kind of gap that the graph has. Their messages hold paths, and stay in the graph. */
  readonly gapCodes?: readonly string[];
  /** What the SBOM that this was read from has for no recipe, since an earlier release wrote it. */
  readonly unknown?: readonly ContentsAspect[];
}

/** A layer, and the state of the git repository that holds it, if one does. */
export interface ListedLayer {
  readonly name: string;
  readonly remote?: string;
  readonly commit?: string;
  /** Whether its folder differs from that commit. */
  readonly modified?: boolean;
}

/** A recipe that has a task in the build, or uninative's tarball. */
export interface ListedRecipe {
  /** Unique in the build. Mostly its name, after `mc:NAME:` if it is in a multiconfig. */
  readonly id: string;
  /** `PN`. */
  readonly name: string;
  readonly version: string;
  readonly epoch?: string;
  /** `PV` goes on with a floating revision. */
  readonly isVersionIncomplete?: true;
  /** `PV` at the start of 1970, if it holds the date or the time of the build. */
  readonly undatedVersion?: string;
  /** The name of its `.bb` file. */
  readonly file?: string;
  readonly variant?: string;
  readonly multiconfig?: string;
  readonly summary?: string;
  readonly homepage?: string;
  /** It runs on the build host, and does not ship. */
  readonly isHostTool?: true;
  /** Its code is a folder of the user's, through `externalsrc`. */
  readonly isLocalTree?: true;
  /** An SPDX expression. `CLOSED`, and a value that makes no expression, are as the recipe has them. */
  readonly license?: string;
  /** The same for each package that has a `LICENSE` of its own. */
  readonly packageLicenses: Readonly<Record<string, string>>;
  readonly purl: string;
  readonly cpes: readonly string[];
  readonly sources: readonly ListedSource[];
  /** In the order of their ids. */
  readonly cves: readonly CveStatement[];
  /** The tasks that the build runs, and that may download what `SRC_URI` does not name. */
  readonly networkTasks: readonly string[];
  /** The `id` of each recipe that it needs, at build time or at run time. */
  readonly dependsOn: readonly string[];
  /** What could not be read of this recipe. */
  readonly unknown?: readonly ContentsAspect[];
}

/** An entry of `SRC_URI`, or a package of an npm lockfile. */
export interface ListedSource {
  /** `local` is a file or a folder of a layer. */
  readonly kind: "local" | "file" | "repository";
  /** That of its package, else that of its file. */
  readonly name: string;
  readonly version?: string;
  readonly purl?: string;
  /** What is contacted, without a login. A source on this machine has none. */
  readonly url?: string;
  /** Hex by digest name. A folder has `tree`, a SHA-256 of its names and contents. A file that is missing has none. */
  readonly checksums: Readonly<Record<string, string>>;
  readonly revision?: string;
  readonly floating?: true;
  /** What chooses a repository's content: its URL's `scheme`, and `branch`, `tag`, `module`, `subpath` and `lfs`. */
  readonly parameters: Readonly<Record<string, string>>;
  /** Present if it is a patch that applies. */
  readonly patch?: { readonly isBackport: boolean; readonly cves: readonly string[] };
}

/** What the layers say about one vulnerability in one recipe. */
export interface CveStatement {
  readonly id: string;
  /** OpenEmbedded calls these Patched, Ignored, Unpatched and Unknown. */
  readonly status: "fixed" | "not-affected" | "affected" | "unknown";
  /** The first word of `CVE_STATUS`, such as `cpe-incorrect`. A patch alone gives `fix-file-included`. */
  readonly detail: string;
  /** The recipe's own words. */
  readonly reason?: string;
  /** From `CVE_CHECK_VEX_JUSTIFICATION`, such as `vulnerableCodeNotPresent`. */
  readonly justification?: string;
}
