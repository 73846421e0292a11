import { DataStore } from "@bb-fetch2/datastore";
import type { VariableChange } from "../api/types";

/** One write to a store. The writes form a chain back to the first, which copies of the store share. */
export interface Write {
  readonly earlier: Write | undefined;
  /** The value of a rename is the new name. */
  readonly change: Omit<VariableChange, "tookEffect" | "operator"> & {
    readonly operator: VariableChange["operator"] | "rename";
  };
  readonly flag: string | undefined;
  /** The new value was worked out from the old one, so what made that still counts. */
  readonly keepsOld: boolean;
  /** A step of BitBake's own that changes only how the value is written, such as filling in `${LAYERDIR}`. */
  readonly isHidden: boolean;
}

/** Keeps the replayed names, `OVERRIDES` among them, apart from the overrides that the replay runs under. */
const PREFIX = "V";

/**
 * The writes that concern a variable or one of its flags. To learn which of them took effect, all writes are made
 * again in an empty store, each with its number for a value. The numbers that are left in the variable took effect.
 */
export function historyOf(last: Write | undefined, overrides: string, name: string, flag?: string): VariableChange[] {
  const writes: Write[] = [];
  for (let write = last; write; write = write.earlier) writes.push(write);
  writes.reverse();

  const replay = new DataStore({ OVERRIDES: overrides });
  writes.forEach((write, index) => repeat(write, ` ${index} `, replay));
  const left = flag === undefined ? replay.getVar(PREFIX + name, false) : replay.getVarFlag(PREFIX + name, flag, false);
  const effective = new Set(left?.match(/\d+/g)?.map(Number));

  const concerns = (write: Write, finalName: string): boolean =>
    flag === undefined
      ? write.flag === undefined && (finalName === name || finalName.startsWith(`${name}:`))
      : finalName === name && (write.flag === flag || (write.flag === undefined && write.change.operator === "unset"));
  const names = finalNames(writes);
  const own = [...writes.entries()].filter(([index, write]) => concerns(write, names[index] ?? ""));
  return own.flatMap(([index, { change, isHidden }]) => {
    const { operator } = change;
    if (isHidden || operator === "rename") return [];
    return [{ ...change, operator, tookEffect: operator === "unset" ? left === undefined : effective.has(index) }];
  });
}

function repeat({ change: { name, operator, value }, flag, keepsOld }: Write, number: string, replay: DataStore): void {
  // A removal counts under the same conditions as an append, and an append leaves a trace.
  const key = PREFIX + name.replace(/:remove(?=$|:)/, ":append");
  const old = (): string =>
    (flag === undefined ? replay.getVar(key, false) : replay.getVarFlag(key, flag, false)) ?? "";
  const text = keepsOld ? old() + number : number;
  if (operator === "rename") replay.renameVar(key, PREFIX + value);
  else if (operator === "setVar") replay.setVar(key, text);
  else if (operator !== "unset") replay.assign(key, operator, text, flag);
  else if (flag === undefined) replay.delVar(key);
  else replay.delVarFlag(key, flag);
}

/** What each write's variable is called in the end: `RDEPENDS:${PN}` becomes `RDEPENDS:zlib`. */
function finalNames(writes: readonly Write[]): string[] {
  const names = writes.map(({ change }) => change.name);
  for (const [index, { change }] of writes.entries()) {
    if (change.operator !== "rename") continue;
    for (let earlier = 0; earlier < index; earlier++) {
      const name = names[earlier] ?? "";
      const isMoved = name.startsWith(change.name) && (name === change.name || name[change.name.length] === ":");
      if (isMoved) names[earlier] = change.value + name.slice(change.name.length);
    }
  }
  return names;
}
