/** What is known of a crate from its URL. */
export interface Crate {
  /** Where a dependency goes. The recipe's own crate has none, and unpacks like any tarball. */
  readonly vendorFolder: string | undefined;
  /** Where its releases are listed: in a sparse index, or by a registry's web API. */
  readonly versions: { readonly format: "index" | "api"; readonly url: string };
}
