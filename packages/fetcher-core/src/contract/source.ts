import type { Digests } from "@bb-fetch2/dl-dir";
import type { DecodedUrl } from "@bb-fetch2/uri-parser";

/** A source URL, expanded and split. `user` and `password` are decoded, and come from `user=` and `pswd=` too. */
export interface SourceUrl extends DecodedUrl {
  /** The whole URL, with its parameters and any secret. */
  readonly text: string;
  /** Set under BitBake 2.8 and older, which make names in `DL_DIR` from it: `path`, with its query and fragment. */
  readonly pathWithQuery?: string;
}

/** A package in the terms of a package URL (purl). Nothing in it is percent-encoded. */
export interface PackageName {
  /** A purl type, such as `cargo` or `maven`. */
  readonly type: string;
  /** After its namespace and a slash, if it has one. */
  readonly name: string;
  readonly version?: string | undefined;
  /** Such as `repository_url`. They are published, so they must hold no secret. */
  readonly qualifiers?: Readonly<Record<string, string | undefined>>;
}

interface CommonDescription<Details> {
  /** Where the source lands, relative to `folder`. A path that leads out of it is refused. */
  readonly localfile: string;
  /** Default `DL_DIR`. Take it from a variable such as `GITDIR`, never from the URL. */
  readonly folder?: string;
  /** The URL that is really contacted, if it is another. Mirror rules and `BB_ALLOWED_NETWORKS` go by this one. */
  readonly remote?: string;
  /** Default: whether the URL has a host and no `protocol=file`. */
  readonly usesNetwork?: boolean;
  /** The name in `SRC_URI[name.sha256sum]`. Default: the `name` parameter. */
  readonly name?: string;
  /** Default: what `context.revision()` gave. */
  readonly revision?: string;
  /**
   * The folder, relative to the unpack root, outside which your `unpack` changes nothing. Sources whose folders do not
   * overlap unpack at the same time. Without it, a source unpacks alone.
   */
  readonly unpacksInto?: string;
  /** The package that this source is in its ecosystem. An SBOM makes its purl from it. */
  readonly package?: PackageName;
  /** Anything that your other functions need. They get it back as `source.details`. */
  readonly details?: Details;
}

/** A file that upstream publishes, pinned by its checksum. */
export interface FileDescription<Details> extends CommonDescription<Details> {
  readonly kind: "file";
  /**
   * `recommended`, the default: none is a warning, or an error under `BB_STRICT_CHECKSUM`. `required`: none is always
   * an error. `optional`: only a URL parameter gives one, and none is fine.
   */
  readonly checksum?: "recommended" | "required" | "optional";
  /** Kinds of checksum that only this scheme has. `goh1` is then pinned by `SRC_URI[goh1sum]`. */
  readonly extraDigests?: Readonly<Record<string, (file: string) => Promise<string>>>;
}

/** A tarball that the fetcher packs from a checkout. Its name must hold all that pins it, such as the revision. */
export interface SnapshotDescription<Details> extends CommonDescription<Details> {
  readonly kind: "snapshot";
  /** The name pins nothing, so every download goes upstream again. */
  readonly volatile?: boolean;
}

/** A folder that holds many revisions and is updated in place. The fetcher must have `repository`. */
export interface RepositoryDescription<Details> extends CommonDescription<Details> {
  readonly kind: "repository";
  /** The names under which `DL_DIR` or a flat mirror may hold the repository, best first. */
  readonly mirrorTarballs?: readonly string[];
}

/** A file or folder that is used where it is. Its `localfile` is absolute. */
export interface LocalDescription<Details> extends CommonDescription<Details> {
  readonly kind: "local";
}

/** What a fetcher says about one URL: what kind of thing it is, where it lands and what pins it. */
export type Description<Details = unknown> =
  FileDescription<Details> | SnapshotDescription<Details> | RepositoryDescription<Details> | LocalDescription<Details>;

/**
 * A described URL. When a mirror is tried, `url`, `remote` and `details` are the mirror's, while `localpath`,
 * `revision` and `mirrorTarballs` stay those of the source that is wanted.
 */
export interface Source<Details = unknown> {
  readonly url: SourceUrl;
  /** The URL to contact: the description's `remote`, else `url.text`. */
  readonly remote: string;
  /** Absolute. */
  readonly localpath: string;
  /** The digests that the recipe expects. */
  readonly checksums: Digests;
  readonly revision: string | undefined;
  readonly mirrorTarballs: readonly string[];
  readonly details: Details;
}
