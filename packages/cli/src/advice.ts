const NO_FLAG = "a program that uses the SDK can raise the limit. The command has no flag for it.";

/** Each phrase of the SDK's advice that names its API, and what the command says instead. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/the option \w+ or (?=--)/g, ""],
  [/, openLayers or (?=--layer)/g, " or "],
  [/use openLayers with the layer that has it/g, "add the layer that has it with --layer"],
  [/with defineFetcher and the option fetchers, or (?=with --fetcher)/g, ""],
  [/, or raise the option limits\.\w+\./g, "."],
  [/raise the option (limits\.\w+|idleTimeoutMs)( \(called [^)]*\))?\./g, NO_FLAG],
  [/raise the limit: new DataStore\([^)]*\)\./g, NO_FLAG],
  [/use appendVar, \+= or/g, "use += or"],
];

/** The SDK's advice names its functions and options, which a user of the command cannot give. */
export function inFlags(text: string): string {
  return PHRASES.reduce((said, [phrase, instead]) => said.replace(phrase, instead), text);
}
