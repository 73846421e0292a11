import { ParameterError } from "@bb-fetch2/errors";

/** A place in a project's file. */
export interface Position {
  readonly file: string;
  readonly line?: number;
}

/** YAML lets a number be a key, and kas sorts those by their value. */
export type Key = string | number;
export type Mapping = ReadonlyMap<Key, Node>;

/** A value of a YAML or JSON file, which knows where it was written. */
export interface Node {
  readonly value: string | number | boolean | null | readonly Node[] | Mapping;
  readonly at: Position;
}

export function placeOf({ file, line }: Position): string {
  return line ? `${file}:${line}` : file;
}

export function mistake(at: Position, reason: string, hint?: string): ParameterError {
  return new ParameterError(`${placeOf(at)}: ${reason}`, { code: "BAD_PROJECT", hint });
}

export function unsupported(at: Position, reason: string, hint: string): ParameterError {
  return new ParameterError(`${placeOf(at)}: ${reason}`, { code: "UNSUPPORTED_PROJECT", hint });
}

export function isMapping(value: Node["value"] | undefined): value is Mapping {
  return value instanceof Map;
}

export function child(node: Node | undefined, ...path: Key[]): Node | undefined {
  return path.reduce((parent, key) => (isMapping(parent?.value) ? parent.value.get(key) : undefined), node);
}

export function textOf(node: Node | undefined, ...path: Key[]): string | undefined {
  const value = child(node, ...path)?.value;
  return typeof value === "string" ? value : undefined;
}

export function itemsOf(node: Node | undefined, ...path: Key[]): readonly Node[] {
  const value = child(node, ...path)?.value;
  return Array.isArray(value) ? (value as readonly Node[]) : [];
}

export function textsOf(node: Node | undefined, ...path: Key[]): string[] {
  return itemsOf(node, ...path).flatMap((item) => textOf(item) ?? []);
}

export function entriesOf(node: Node | undefined, ...path: Key[]): [Key, Node][] {
  const value = child(node, ...path)?.value;
  return isMapping(value) ? [...value] : [];
}

/** Python's order: numbers by their value, and texts by their code points. */
export function compareKeys(a: Key, b: Key): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return Buffer.compare(Buffer.from(String(a)), Buffer.from(String(b)));
}

/** Mappings are merged key by key. Any other value of `later`, be it a list or null, replaces the earlier one. */
export function merged(earlier: Node | undefined, later: Node): Node {
  if (!isMapping(earlier?.value) || !isMapping(later.value)) return later;
  const value = new Map(earlier.value);
  for (const [key, node] of later.value) value.set(key, merged(value.get(key), node));
  return { value, at: earlier.at };
}

/** The value as `JSON.parse` would give it. */
export function plain(node: Node | undefined): unknown {
  if (isMapping(node?.value)) return Object.fromEntries(entriesOf(node).map(([key, one]) => [key, plain(one)]));
  return Array.isArray(node?.value) ? itemsOf(node).map(plain) : node?.value;
}
