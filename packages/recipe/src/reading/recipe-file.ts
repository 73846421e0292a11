import { basename } from "node:path";
import { ParameterError } from "@bb-fetch2/errors";
import type { RecipeData } from "../store/recipe-data";
import type { Files } from "../syntax/files";
import { words } from "../syntax/words";
import type { Handler } from "./events";
import { finalize } from "./finalize";
import { Reader } from "./reader";
import type { ReaderOptions } from "./reader";
import { expandOrMark } from "./unsupported";

/** What all recipes of one configuration start from. */
export interface Configuration {
  readonly d: RecipeData;
  readonly files: Files;
  readonly handlers: readonly Handler[];
  /** No layer has a `conf/bitbake.conf`, so there is no core layer to bring the classes of the variants. */
  readonly isBuiltIn: boolean;
}

/** A recipe and its appends, read once. The base recipe and each variant are finished from copies of that. */
export class ParsedRecipe {
  readonly #d: RecipeData;
  /** The base recipe, and its variables at the point where BitBake reads `BBCLASSEXTEND`. */
  #base: { readonly d: RecipeData; readonly decisive: RecipeData } | undefined;

  constructor(
    private readonly configuration: Configuration,
    readonly path: string,
    place: { readonly appends: readonly string[]; readonly layer?: string; readonly multiconfig?: string },
    private readonly options: Partial<ReaderOptions>,
  ) {
    const d = (this.#d = configuration.d.createCopy());
    d.setVar("__BBMULTICONFIG", place.multiconfig ?? "");
    if (d.release.layerNameVariable && place.layer !== undefined) d.setVar("FILE_LAYERNAME", place.layer);
    if (place.appends.length > 0) d.setVar("__BBAPPEND", place.appends.join(" "));
    d.setVar("__BB_RECIPE_FILE", path);
    d.setVar("FILE", path);
    const reader = this.#readerOf(d);
    for (const file of [path, ...place.appends]) reader.read(file);
  }

  variants(): string[] {
    return [...new Set(words(this.#finishBase().decisive.getVar("BBCLASSEXTEND")))];
  }

  load(variant?: string): RecipeData {
    const d = variant === undefined ? this.#finishBase().d.createCopy() : this.#finishVariant(variant);
    d.writtenBy("program");
    return d;
  }

  #finishVariant(variant: string): RecipeData {
    const base = this.#finishBase();
    if (!this.variants().includes(variant)) throw this.#noSuchVariant(variant);

    const d = this.#d.createCopy();
    const at = { file: this.path, line: 0 };
    const [name = "", argument] = variant.split(":");
    d.rewriteVar("BBCLASSEXTEND", base.decisive.getVar("BBCLASSEXTEND") ?? "");
    const { allowMissingClasses: allowed = [] } = this.options;
    const isOptional = this.configuration.isBuiltIn && allowed !== true;
    const reader = this.#readerOf(d, isOptional ? { allowMissingClasses: [...(allowed || []), name] } : {});
    if (argument === undefined) {
      const pn = expandOrMark(base.decisive, "${PN}", at);
      // The class moves its name to the front, unless it is left out.
      d.setVar("PN", name === "nativesdk" && !reader.findClass(name) ? `${name}-${pn}` : `${pn}-${name}`);
    } else {
      d.setVar("BBEXTENDCURR", name);
      d.setVar("BBEXTENDVARIANT", argument);
    }
    if (d.release.defersVariantClass) d.add("deferred", { ...at, text: name });
    else reader.inherit(name, at);
    const asLeft = finalize(reader, this.configuration.handlers);
    // A class may skip a recipe before it renames it, and BitBake then lists it under the name that it had.
    if (asLeft !== d && asLeft.peek("PN") !== d.peek("PN")) d.setVar("PN", expandOrMark(asLeft, "${PN}", at));
    return d;
  }

  #finishBase(): { readonly d: RecipeData; readonly decisive: RecipeData } {
    if (this.#base) return this.#base;
    const d = this.#d.createCopy();
    return (this.#base = { d, decisive: finalize(this.#readerOf(d), this.configuration.handlers) });
  }

  #readerOf(d: RecipeData, more: Partial<ReaderOptions> = {}): Reader {
    return new Reader(d, this.configuration.files, { classFolder: "classes-recipe", ...this.options, ...more });
  }

  #noSuchVariant(variant: string): ParameterError {
    const variants = this.variants();
    return new ParameterError(`${basename(this.path)} has no variant "${variant}".`, {
      code: "NOT_FOUND",
      hint: variants.length > 0 ? `Its BBCLASSEXTEND has: ${variants.join(", ")}.` : "Its BBCLASSEXTEND is empty.",
    });
  }
}
