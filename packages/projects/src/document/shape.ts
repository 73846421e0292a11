import { didYouMean } from "@bb-fetch2/errors";
import { child, entriesOf, isMapping, itemsOf, mistake } from "./node";
import type { Node } from "./node";

/** What a value may be. */
export interface Shape {
  /** Completes "It must be …". */
  readonly wanted: string;
  readonly fits: (value: Node["value"]) => boolean;
  /** Checks what a list or a mapping holds. */
  readonly within?: (node: Node, name: string) => void;
}

/** Throws at the first value that does not fit. `name` is the path of keys that leads to the node. */
export function check(node: Node, shape: Shape, name = ""): void {
  if (shape.fits(node.value)) return shape.within?.(node, name);
  const lacksQuotes = ["number", "boolean"].includes(typeof node.value) && shape.fits("");
  const hint = lacksQuotes ? "Put it in quotes, or it is read as a number or as true or false." : undefined;
  throw mistake(node.at, `${name || "The file"} must be ${shape.wanted}.`, hint);
}

export const text: Shape = { wanted: "text", fits: (value) => typeof value === "string" };
export const empty: Shape = { wanted: "empty", fits: (value) => value === null };
export const flag: Shape = { wanted: "true or false", fits: (value) => typeof value === "boolean" };
export const anything: Shape = { wanted: "anything", fits: () => true };

export function integer(least: number, most: number): Shape {
  return {
    wanted: `a whole number from ${least} to ${most}`,
    fits: (value) => typeof value === "number" && Number.isInteger(value) && value >= least && value <= most,
  };
}

export function oneOf(...words: string[]): Shape {
  return { wanted: words.map((word) => `"${word}"`).join(" or "), fits: (value) => words.some((w) => w === value) };
}

export function either(...shapes: Shape[]): Shape {
  return {
    wanted: shapes.map(({ wanted }) => wanted).join(", or "),
    fits: (value) => shapes.some(({ fits }) => fits(value)),
    within: (node, name) => shapes.find(({ fits }) => fits(node.value))?.within?.(node, name),
  };
}

export function listOf(item: Shape): Shape {
  return {
    wanted: "a list",
    fits: Array.isArray,
    within: (node, name) => itemsOf(node).forEach((one, index) => check(one, item, `${name}[${index}]`)),
  };
}

/** A mapping whose keys the user chooses. */
export function namesFor(item: Shape): Shape {
  return {
    wanted: "a mapping",
    fits: isMapping,
    within: (node, name) => entriesOf(node).forEach(([key, one]) => check(one, item, `${name}.${key}`)),
  };
}

/** A mapping with these keys and no other. */
export function fields(known: Readonly<Record<string, Shape>>, ...required: string[]): Shape {
  function within(node: Node, name: string): void {
    const names = Object.keys(known);
    for (const [key, one] of entriesOf(node)) {
      const shape = Object.hasOwn(known, key) ? known[key] : undefined;
      if (!shape) {
        const hint = didYouMean(String(key), names).trim() || `It takes ${names.join(", ")}.`;
        throw mistake(one.at, `${name || "The file"} has the unknown key "${key}".`, hint);
      }
      check(one, shape, name ? `${name}.${key}` : String(key));
    }
    const lacking = required.find((key) => !child(node, key));
    if (lacking) throw mistake(node.at, `${name || "The file"} lacks the key "${lacking}".`);
  }
  return { wanted: "a mapping", fits: isMapping, within };
}
