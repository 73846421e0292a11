// A comparison in words. Every text of a recipe goes through `quote`, which is what keeps it text.
import type { CveStatement, ListedSource } from "../model";
import { groupBy } from "../plain";
import { gravityOf, pinOf } from "./alarms";
import { versionOf } from "./recipe";
import type { Alarm, BuildDiff, Change, ChangedRecipe, Unseen } from "./types";

export type Quote = (text: string) => string;

export interface Section {
  readonly title: string;
  readonly items: readonly { readonly line: string; readonly details: readonly string[] }[];
}

/** How many names of a list are spelled out. */
const LISTED = 12;

export function summaryOf({ added, removed, changed, unknown }: BuildDiff): string {
  if (added.length + removed.length + changed.length === 0)
    return unknown ? "No change in what could be compared." : "No change.";
  const alarmed = [...added, ...changed].filter(({ alarms }) => alarms.length > 0).length;
  return `Recipes: ${changed.length} changed, ${added.length} added, ${removed.length} removed; ${alarmed} with an alarm.`;
}

/** The most urgent first. */
export function sectionsOf(diff: BuildDiff, quote: Quote): Section[] {
  const words = new Wording(quote);
  /** The variants of a recipe mostly change alike, so those that read the same are told together. */
  const together = (all: readonly (readonly [id: string, line: string, details?: string[]])[]): Section["items"] =>
    [...groupBy(all, ([, line, details]) => JSON.stringify([line, details])).values()].map((group) => ({
      line: `${words.list(group.map(([id]) => id))}${group[0][1]}`,
      details: group[0][2] ?? [],
    }));
  const alarms = [...diff.changed, ...diff.added]
    .flatMap(({ id, alarms: own }) => own.map((alarm) => ({ id, alarm })))
    .sort((a, b) => gravityOf(a.alarm) - gravityOf(b.alarm));
  const sections: Section[] = [
    {
      title: "Alarms",
      items: together(alarms.map(({ id, alarm }) => [id, `: ${words.alarm(alarm)} [${alarm.kind}]`])),
    },
    { title: "Unknown", items: (diff.unknown ?? []).map((unseen) => ({ line: words.unseen(unseen), details: [] })) },
    {
      title: "Added",
      items: diff.added.map((recipe) => ({
        line: [recipe.id, versionOf(recipe), recipe.license].flatMap((text) => (text ? quote(text) : [])).join(" "),
        details: [
          ...(recipe.chain.length > 1 ? [`pulled in by ${recipe.chain.slice(0, -1).map(quote).join(" → ")}`] : []),
          ...recipe.sources.filter(({ kind }) => kind !== "local").map((source) => `from ${words.source(source)}`),
        ],
      })),
    },
    {
      title: "Removed",
      items: diff.removed.map((recipe) => ({ line: `${quote(recipe.id)} ${quote(versionOf(recipe))}`, details: [] })),
    },
    {
      title: "Changed",
      items: together(
        diff.changed.map((recipe) => [
          recipe.id,
          recipe.version ? `: ${words.step(recipe.version)}` : "",
          words.details(recipe),
        ]),
      ),
    },
  ];
  return sections.filter(({ items }) => items.length > 0);
}

class Wording {
  constructor(private readonly quote: Quote) {}

  list(names: readonly string[], most = LISTED): string {
    const more = names.length - most;
    return names.slice(0, most).map(this.quote).join(", ") + (more > 0 ? ` and ${more} more` : "");
  }

  step(change: Change<string>): string {
    return [change.old, change.new].map((text) => (text === undefined ? "none" : this.quote(text))).join(" → ");
  }

  alarm(alarm: Alarm): string {
    const subject = this.quote(alarm.subject);
    switch (alarm.kind) {
      case "repinned":
        return `${subject} names the same release with another pin, ${this.step(alarm)}`;
      case "new-host":
        return `fetches from the new host ${subject}`;
      case "unpinned":
        return `${subject} ${alarm.old ? "is no longer" : "is not"} pinned`;
      case "insecure":
        return `${subject} is not encrypted, and was ${this.quote(alarm.old ?? "")}`;
      case "network":
        return `${subject} has the network`;
      case "license":
        return `${subject} ${this.step(alarm)}`;
      case "downgrade":
        return `goes back, ${this.step(alarm)}`;
      case "lost-fix":
        return `${subject} is no longer fixed`;
    }
  }

  unseen({ code, side, what, recipes }: Unseen): string {
    const why =
      code === "NOT_IN_SBOM" ? "does not hold" : code === "NOT_READ" ? "could not be read for" : "does not tell";
    return `The ${side} side ${why} ${this.quote(what)}${recipes ? `, in ${this.list(recipes)}` : ""}`;
  }

  source(source: ListedSource, other?: ListedSource): string {
    const { url, name, kind, parameters, checksums } = source;
    if (kind === "local") return this.quote(name);
    const chosen = Object.entries(parameters).filter(([key, value]) =>
      other ? other.parameters[key] !== value : key !== "scheme",
    );
    const address = [url ?? name, ...chosen.map((pair) => pair.join("="))].join(";");
    const short = (pin: string): string => this.quote(pin.replace(/([0-9a-f]{12})[0-9a-f]{20,}$/, "$1"));
    const pin = pinOf(source);
    // Where the strongest pin stays, it is a weaker one that came or went.
    const weaker =
      other && pin === pinOf(other)
        ? Object.keys(checksums).filter((digest) => checksums[digest] !== other.checksums[digest])
        : [];
    const pins = [...(pin ? [pin] : []), ...weaker.map((digest) => `${digest}:${checksums[digest]}`)];
    return `${this.quote(address)} ${pins.map(short).join(" ") || "with no pin"}`;
  }

  details({ sources = [], patches = [], licenses = {}, cves, networkTasks, isLocalTree }: ChangedRecipe): string[] {
    const lineOf = (noun: string, { old, new: now }: Change<ListedSource>): string => {
      if (!old || !now) return `${noun} ${old ? "dropped" : "added"}: ${this.source((old ?? now) as ListedSource)}`;
      if (old.kind === "local" && now.kind === "local") return `${noun} edited: ${this.source(now)}`;
      return `${noun} changed: ${this.source(old, now)} → ${this.source(now, old)}`;
    };
    const listed = (label: string, names: readonly string[] = []): string[] =>
      names.length > 0 ? [`${label}: ${this.list(names, 100)}`] : [];
    const restated = groupBy(
      cves?.restated ?? [],
      (pair) => `${pair.old?.status ?? "unstated"} → ${pair.new?.status ?? "unstated"}`,
    );
    return [
      ...sources.map((pair) => lineOf((pair.old ?? pair.new)?.kind === "local" ? "file" : "source", pair)),
      ...patches.map((pair) => lineOf("patch", pair)),
      ...Object.entries(licenses).map(([variable, change]) => `${this.quote(variable)}: ${this.step(change)}`),
      ...listed("newly fixed", cves?.fixed),
      ...listed("no longer fixed by a patch or a status", cves?.noLongerFixed),
      ...[...restated].flatMap(([label, pairs]) =>
        listed(
          label,
          pairs.map((pair) => ((pair.old ?? pair.new) as CveStatement).id),
        ),
      ),
      ...listed("gains the network", networkTasks?.added),
      ...listed("loses the network", networkTasks?.removed),
      ...(isLocalTree ? [`its code is ${isLocalTree.new ? "now" : "no longer"} a local tree`] : []),
    ];
  }
}
