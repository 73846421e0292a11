import { InvalidArgumentError } from "commander";
import { bytes } from "../../output";

export function amountOf(items: readonly { readonly bytes: number }[]): string {
  const size = bytes(items.reduce((sum, item) => sum + item.bytes, 0));
  return `${items.length} ${items.length === 1 ? "entry" : "entries"} (${size})`;
}

export function days(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number of days.");
}
