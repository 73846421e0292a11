/** A recipe's own text, or what it adds before and after the configuration's, which is never repeated. */
export type Kept = string | readonly [before: string, after: string];

/** What was read of one variant of a recipe. It is plain JSON. */
export interface Excerpt {
  /** The names, with a space between them, whose values are the configuration's, or unset as they are there. */
  readonly configured: string;
  /** `null` is not set. */
  readonly values: Readonly<Record<string, Kept | null>>;
  /** All flags of some variables, or `true` if they are the configuration's. A flag that is `false` was not kept. */
  readonly flags: Readonly<Record<string, true | Readonly<Record<string, string | false>>>>;
  /** The variables on which nothing else here depends. */
  readonly writable: readonly string[];
}
