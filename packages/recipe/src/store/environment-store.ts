import { WHOLE_ENVIRONMENT } from "./outside-facts";
import { RecipeData } from "./recipe-data";

/** `BB_ORIGENV`: the whole environment, of which only what is read counts as an input. */
export class EnvironmentStore extends RecipeData {
  constructor(private readonly owner: RecipeData) {
    super(owner.interpreter);
    for (const [name, value] of Object.entries(owner.parsed.environment)) if (name) this.assign(name, "=", value);
  }

  override getVar(name: string, expand = true): string | undefined {
    this.owner.outside?.noteVariable(name);
    return super.getVar(name, expand);
  }

  override keys(wanted?: (name: string) => boolean): string[] {
    this.owner.outside?.noteVariable(WHOLE_ENVIRONMENT);
    return super.keys(wanted);
  }

  override createCopy(): RecipeData {
    this.owner.outside?.noteVariable(WHOLE_ENVIRONMENT);
    return super.createCopy();
  }
}
