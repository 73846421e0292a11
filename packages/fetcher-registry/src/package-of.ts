import type { SourceUrl } from "@bb-fetch2/fetcher-core";

/** The package that a URL of these fetchers stands for. `type` is its ecosystem, as package URLs name it. */
export function registryPackageOf(
  url: SourceUrl,
): { readonly type: string; readonly name: string; readonly version: string | undefined } | undefined {
  const { scheme, host, path, params } = url;
  switch (scheme) {
    case "crate": {
      const [name = "", version] = path.split("/").slice(-2);
      return { type: "cargo", name, version };
    }
    case "gomod":
    case "gomodgit":
      return { type: "golang", name: host + path.replace(/\/$/, ""), version: params.version };
    case "npm":
      return { type: "npm", name: params.package ?? "", version: params.version };
    default:
      return undefined;
  }
}
