import { ParameterError } from "@bb-fetch2/errors";

/**
 * Reads a yes or no as BitBake writes them. An unset or empty value gives `fallback`.
 *
 * @param name what the value belongs to, for the error.
 */
export function toBoolean(value: string | undefined, name: string, fallback = false): boolean {
  if (!value) return fallback;
  if (/^(y|yes|1|true)$/i.test(value)) return true;
  if (/^(n|no|0|false)$/i.test(value)) return false;
  throw new ParameterError(`${name} is "${value}", which is neither a yes nor a no.`, {
    hint: "Write 1, y, yes or true; or 0, n, no or false.",
  });
}
