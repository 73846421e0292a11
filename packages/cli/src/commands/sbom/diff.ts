import { diffBuilds, formatDiff } from "@bb-fetch2/sdk";
import type { AlarmKind, BuildDiff } from "@bb-fetch2/sdk";
import { InvalidArgumentError, Option } from "commander";
import type { CommandDefinition } from "../../command";
import { targetFlag } from "../../flags";
import type { Invocation } from "../../flags";
import { complain, print } from "../../output";
import { readSides } from "./sides";

interface DiffFlags {
  readonly since?: string;
  readonly markdown?: boolean;
  readonly failOn?: readonly AlarmKind[];
}

const MEANINGS: Readonly<Record<AlarmKind, string>> = {
  repinned: "the same release with another pin",
  "new-host": "a new host",
  unpinned: "a source without a pin",
  insecure: "a URL that is no longer encrypted",
  network: "a task that gained the network",
  license: "a changed licence",
  downgrade: "a downgrade",
  "lost-fix": "a lost CVE fix",
};
const KINDS = Object.keys(MEANINGS) as AlarmKind[];

export const diffCommand = {
  usage: "diff [old] [new]",
  description: "show what a change does to a target's sources; a side is a build folder, kas files or an SBOM",
  examples: [
    "--target core-image-minimal old/build new/build",
    "--kas board.yml --since origin/main --markdown --fail-on repinned,new-host",
    "--target core-image-minimal release.cdx.json build",
  ],
  options: [
    targetFlag(),
    new Option("--since <revision>", "compare the project with this commit of its own"),
    new Option("--markdown", "write a pull request's comment").conflicts("json"),
    new Option("--fail-on <kinds>", `exit with 1 on these alarms, or on "all": ${KINDS.join(", ")}`).argParser(kindsOf),
  ],
  run: diff,
} satisfies CommandDefinition;

async function diff(invocation: Invocation<DiffFlags>): Promise<boolean> {
  const { flags } = invocation;
  const result = await diffBuilds(...(await readSides(invocation)));
  const text = flags.json ? "" : await formatDiff(result, { format: flags.markdown ? "markdown" : "text" });
  print(flags, result, () => [text.trimEnd()]);
  const failures = failuresOf(result, flags.failOn ?? [], flags.strict ?? false);
  for (const failure of failures) complain("error", failure);
  return failures.length === 0;
}

function failuresOf(
  { added, changed, unknown = [] }: BuildDiff,
  failOn: readonly AlarmKind[],
  isStrict: boolean,
): string[] {
  const raised = new Set([...added, ...changed].flatMap(({ alarms }) => alarms.map(({ kind }) => kind)));
  const failures = failOn
    .filter((kind) => raised.has(kind))
    .map((kind) => `--fail-on ${kind}: there is ${MEANINGS[kind]}.`);
  for (const { code, side, what, recipes, hides } of unknown) {
    const hidden = failOn.filter((kind) => hides.includes(kind));
    const said = `Of the ${side} side, this is unknown${recipes ? ` in ${recipes.join(", ")}` : ""}: ${what}.`;
    if (code === "NOT_READ") failures.push(said);
    else if (hidden.length > 0) failures.push(`${said} So --fail-on ${hidden.join(",")} cannot be checked.`);
    else if (isStrict) failures.push(`${said} --strict forbids that.`);
  }
  return failures;
}

function kindsOf(text: string, earlier: readonly AlarmKind[] = []): AlarmKind[] {
  const kinds = text
    .trim()
    .split(/[\s,]+/)
    .flatMap((word) => {
      const named = KINDS.filter((kind) => word === "all" || kind === word.replace("licence", "license"));
      if (named.length === 0) throw new InvalidArgumentError(`Choose from all, ${KINDS.join(", ")}.`);
      return named;
    });
  return [...new Set([...earlier, ...kinds])];
}
