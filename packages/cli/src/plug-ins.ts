import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { errnoOf, messageOf } from "@bb-fetch2/errors";
import { defineFetcher, ParameterError } from "@bb-fetch2/sdk";
import type { Fetcher } from "@bb-fetch2/sdk";

// The bundler would turn a plain import() into require(), which cannot load every ES module.
// eslint-disable-next-line @typescript-eslint/no-implied-eval
const importModule = new Function("url", "return import(url)") as (url: string) => Promise<object>;

/** The fetchers that the modules of `--fetcher` export. Each is a file, or a package installed in the current folder. */
export async function loadFetchers(modules: readonly string[] = []): Promise<Fetcher[]> {
  const fetchers: Fetcher[] = [];
  for (const module of modules) {
    const found = new Set(fetchersIn(await load(module)));
    if (found.size === 0) {
      throw new ParameterError(`The module ${module} exports no fetcher.`, {
        hint: "Export what defineFetcher returns, under any name or as the default.",
      });
    }
    fetchers.push(...[...found].map(defineFetcher<unknown>));
  }
  return fetchers;
}

async function load(module: string): Promise<object> {
  try {
    return await importModule(urlOf(module));
  } catch (cause) {
    throw new ParameterError(`The module ${module} cannot be loaded: ${messageOf(cause).split("\n")[0]}`, {
      hint: "Give --fetcher the path of a JavaScript file, or the name of a package that is installed here.",
      cause,
    });
  }
}

function urlOf(module: string): string {
  try {
    const path = createRequire(resolve("index.js")).resolve(existsSync(module) ? resolve(module) : module);
    return pathToFileURL(path).href;
  } catch (error) {
    if (errnoOf(error) !== "ERR_PACKAGE_PATH_NOT_EXPORTED") throw error;
    // The package may be for import only. Node resolves an import from the current folder only for a script of -e.
    const script = "try { process.stdout.write(import.meta.resolve(process.argv[1])) } catch {}";
    const url = execFileSync(process.execPath, ["--input-type=module", "-e", script, module], { encoding: "utf8" });
    if (url) return url;
    throw error;
  }
}

/** A CommonJS module's exports are one level down, under `default`, and an array of fetchers is one more. */
function fetchersIn(value: unknown, depth = 3): Fetcher[] {
  if (typeof value !== "object" || value === null) return [];
  if ("schemes" in value && "download" in value && depth < 3) return [value as Fetcher];
  return depth > 0 ? Object.values(value).flatMap((each) => fetchersIn(each, depth - 1)) : [];
}
