import { redact } from "@bb-fetch2/errors";
import { BBFetchException, ParameterError } from "@bb-fetch2/sdk";
import type { MetadataStore, VariableChange } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../command";
import { findBuild, layersOf, readingOptions } from "../configuration";
import type { Invocation } from "../flags";
import { complain, paint, print, printable, shortPath } from "../output";
import { select, withFlags } from "../sources";

type Getvar = Invocation<{ readonly value?: boolean; readonly flag?: string }>;

const WRITERS = { environment: "the environment", program: "the command line", bitbake: "BitBake" };

export const getvarCommand = {
  usage: "getvar <name> [recipe]",
  description: "show a variable's value, and each assignment that led to it",
  examples: ["--build ~/yocto/build SRC_URI zlib-native", "--build ~/yocto/build DL_DIR --value"],
  options: [
    new Option("--value", "print the value alone"),
    new Option("-f, --flag <flag>", "show this flag of the variable, such as sha256sum"),
  ],
  run: getvar,
} satisfies CommandDefinition;

async function getvar(invocation: Getvar): Promise<boolean> {
  const { flags } = invocation;
  const [name = "", recipe] = invocation.sources;
  const { flag } = flags;
  const d = await storeOf(invocation, recipe);
  const label = flag === undefined ? name : `${name}[${flag}]`;
  let value: string | undefined;
  let error: BBFetchException | undefined;
  try {
    value = flag === undefined ? d.getVar(name) : d.getVarFlag(name, flag);
  } catch (thrown) {
    // The history is of most use just when the value cannot be worked out.
    if (!(thrown instanceof BBFetchException)) throw thrown;
    error = thrown;
  }

  if (flags.value && !flags.json) {
    if (value !== undefined) process.stdout.write(`${process.stdout.isTTY ? printable(value) : value}\n`);
  } else {
    const history = flags.value ? [] : d.history(name, flag).map((is) => ({ ...is, value: redact(is.value) }));
    const shown = value === undefined ? null : flags.value ? value : redact(value);
    print(flags, { name, flag, recipe, value: shown, ...(!flags.value && { history }), error }, () => [
      ...history.flatMap((change) => linesOf(change, flag)),
      ...(shown === null ? [] : [paint("bold", printable(`${label}="${shown.replace(/["\\]/g, "\\$&")}"`))]),
    ]);
  }
  if (value === undefined) complain("error", error?.message ?? `${label} is not set${recipe ? ` in ${recipe}` : ""}.`);
  return value !== undefined;
}

/** A recipe, or else the configuration. `mc:NAME:` is the configuration of a multiconfig. */
async function storeOf(invocation: Getvar, recipe: string | undefined): Promise<MetadataStore> {
  const reading = { history: !invocation.flags.value };
  const warn = (text: string): void => complain("warning", text);
  const [isConfiguration, multiconfig] = /^(?:mc:([^:]*):?)?$/.exec(recipe ?? "") ?? [];
  if (isConfiguration !== undefined || recipe === undefined) {
    const flags = findBuild(invocation.flags);
    const layers = await layersOf(flags, {
      ...readingOptions(flags, reading),
      onWarning: ({ message }) => warn(message),
    });
    return withFlags(layers.configuration({ multiconfig }), flags);
  }
  if (recipe.includes("://")) throw new ParameterError("getvar takes a recipe, and not a URL.");

  const options = { namedAlone: true, findBuild: true, reading };
  const { recipes, layers } = await select({ ...invocation, sources: [recipe] }, warn, options);
  const all = await Promise.all(
    recipes.map(async (one) => ({ name: one.name, d: (await one.load()) as MetadataStore })),
  );
  const built = all.filter(({ d }) => !d.skipped);
  const [only, ...others] = built.length > 0 ? built : all;
  if (only && others.length === 0) return only.d;
  // Which version BitBake prefers is known only once every recipe is read.
  const needed = await layers?.resolve([recipe]).catch((error: unknown) => {
    if (!(error instanceof BBFetchException)) throw error;
  });
  const preferred = built.filter(({ d }) => needed?.some(({ path }) => path === d.getVar("FILE")));
  if (preferred[0] && preferred.length === 1) return preferred[0].d;
  throw new ParameterError(`Several recipes are named ${recipe}.`, {
    hint: `Give the file, or one of: ${all.map(({ name }) => name).join(", ")}.`,
  });
}

function linesOf({ name, operator, value, by, file, line, tookEffect }: VariableChange, flag?: string): string[] {
  const place = by === "file" || by === "python" ? `${shortPath(file)}:${line}` : WRITERS[by];
  const target = flag === undefined ? name : `${name}[${flag}]`;
  const text = `"${value.replace(/\s{2,}/g, " ")}"`;
  const write =
    operator === "unset" ? `unset ${target}` : `${target} ${operator === "setVar" ? "=" : operator} ${text}`;
  const notes = [by === "python" && "from Python", !tookEffect && "no effect"].filter(Boolean).join(", ");
  const lines = [`# ${place}${notes && ` (${notes})`}`, ...write.split("\n").map((part) => `#   ${part}`)];
  return lines.map((each) => (tookEffect ? printable(each) : paint("dim", printable(each))));
}
