import type { ContentsAspect, ListedRecipe } from "../model";
import { defined, pruned } from "../plain";
import { inOrder, releaseStep, sourceAlarms } from "./alarms";
import type { Circumstances } from "./alarms";
import { licenseKey } from "./licenses";
import { pairsOf } from "./pairs";
import { changedSources } from "./sources";
import type { Alarm, Change, ChangedRecipe } from "./types";

/** What holds for all recipes of a comparison. */
export interface Comparison extends Omit<Circumstances, "hasSameVersion"> {
  /** What either side has for no recipe. */
  readonly lacking: readonly ContentsAspect[];
}

/** Gives nothing where nothing differs that both sides know. */
export function compareRecipes(
  old: ListedRecipe,
  now: ListedRecipe,
  { lacking, ...known }: Comparison,
): ChangedRecipe | undefined {
  const lacks = (aspect: ContentsAspect): boolean =>
    [lacking, old.unknown, now.unknown].some((unknown) => unknown?.includes(aspect));
  const areDated = old.undatedVersion !== undefined && now.undatedVersion !== undefined;
  const timeless = (recipe: ListedRecipe): string => (areDated && recipe.undatedVersion) || recipe.version;
  const epochStep = Number(now.epoch ?? 0) - Number(old.epoch ?? 0);
  const isSame = versionOf({ ...old, version: timeless(old) }) === versionOf({ ...now, version: timeless(now) });
  const version = isSame ? undefined : { old: versionOf(old), new: versionOf(now) };
  const all = changedSources(old.sources, now.sources, lacks);
  const patches = all.filter((pair) => pair.old?.patch ?? pair.new?.patch);
  const without = (these: ListedRecipe, those: ListedRecipe): string[] =>
    lacks("networkTasks") ? [] : these.networkTasks.filter((task) => !those.networkTasks.includes(task));
  const tasks = { added: without(now, old), removed: without(old, now) };
  const isLocalTree = { old: old.isLocalTree ?? false, new: now.isLocalTree ?? false };
  const changes = pruned({
    version,
    sources: all.filter((pair) => !patches.includes(pair)),
    // A patch that stops applying, or starts to, is dropped or added even though its file stays.
    patches: patches.map((pair) => defined({ old: pair.old?.patch && pair.old, new: pair.new?.patch && pair.new })),
    licenses: changedLicenses(old, now, lacks("packageLicenses")),
    cves: lacks("cves") || lacks("patches") ? undefined : changedCves(old, now),
    networkTasks: tasks.added.length + tasks.removed.length > 0 ? tasks : undefined,
    isLocalTree: isLocalTree.old === isLocalTree.new || lacks("sourceDetails") ? undefined : isLocalTree,
  });
  if (Object.keys(changes).length === 0) return undefined;

  // An epoch orders the packages, and says nothing of the code.
  const step = releaseStep(timeless(old), timeless(now));
  // A newer release mostly holds the fixes that were backported to the old one, and the layers do not say.
  const isLost = (id: string): boolean =>
    step <= 0 || now.cves.some((one) => one.id === id && one.status === "affected");
  const alarms: Alarm[] = [
    ...all.flatMap((pair) => sourceAlarms(pair, { ...known, hasSameVersion: step === 0 })),
    ...(changes.isLocalTree?.new ? [LOCAL_TREE] : []),
    ...tasks.added.map((subject): Alarm => ({ kind: "network", subject })),
    ...Object.entries(changes.licenses ?? {}).map(([subject, change]): Alarm => ({
      kind: "license",
      subject,
      ...change,
    })),
    ...((epochStep || step) < 0 ? [{ kind: "downgrade", subject: "PV", ...version } as const] : []),
    ...(changes.cves?.noLongerFixed.filter(isLost).map((subject): Alarm => ({ kind: "lost-fix", subject })) ?? []),
  ];
  return { id: now.id, name: now.name, alarms: inOrder(alarms), ...changes };
}

export function alarmsOfAdded(recipe: ListedRecipe, comparison: Comparison): Alarm[] {
  return inOrder([
    ...recipe.sources.flatMap((source) => sourceAlarms({ new: source }, { ...comparison, hasSameVersion: false })),
    ...(recipe.isLocalTree ? [LOCAL_TREE] : []),
    ...recipe.networkTasks.map((subject): Alarm => ({ kind: "network", subject })),
  ]);
}

export function versionOf({ epoch, version }: ListedRecipe): string {
  return epoch && epoch !== "0" ? `${epoch}:${version}` : version;
}

const LOCAL_TREE: Alarm = { kind: "unpinned", subject: "EXTERNALSRC" };

/** A package without a licence of its own has the recipe's, so writing that out changes nothing. */
function changedLicenses(old: ListedRecipe, now: ListedRecipe, lacksPackages: boolean): ChangedRecipe["licenses"] {
  const packages = lacksPackages ? [] : Object.keys({ ...old.packageLicenses, ...now.packageLicenses }).sort();
  const of = (recipe: ListedRecipe, name: string): string | undefined =>
    Object.hasOwn(recipe.packageLicenses, name) ? recipe.packageLicenses[name] : recipe.license;
  const all: [string, Change<string>][] = [
    ["LICENSE", defined({ old: old.license, new: now.license })],
    ...packages.map((name): [string, Change<string>] => [
      `LICENSE:${name}`,
      defined({ old: of(old, name), new: of(now, name) }),
    ]),
  ];
  const changed = all.filter(
    ([, change]) => change.old !== change.new && licenseKey(change.old) !== licenseKey(change.new),
  );
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

function changedCves(old: ListedRecipe, now: ListedRecipe): ChangedRecipe["cves"] {
  const changed = pairsOf(old.cves, now.cves, [({ id }) => id]).filter((pair) => pair.old?.status !== pair.new?.status);
  if (changed.length === 0) return undefined;
  const fixedOn = (side: "old" | "new"): string[] =>
    changed.flatMap(({ [side]: said }) => (said?.status === "fixed" ? said.id : [])).sort();
  const restated = changed.filter((pair) => pair.old?.status !== "fixed" && pair.new?.status !== "fixed");
  return { fixed: fixedOn("new"), noLongerFixed: fixedOn("old"), restated };
}
