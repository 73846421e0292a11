import { redact } from "@bb-fetch2/errors";
import { BBFetchException, ParameterError, recipesOf } from "@bb-fetch2/sdk";
import type { MetadataStore, RecipeWarning, VariableChange } from "@bb-fetch2/sdk";
import { Option } from "commander";
import type { CommandDefinition } from "../command";
import { findBuild, layersOf, readingOptions } from "../configuration";
import type { Invocation } from "../flags";
import { complain, paint, print, printable, shortPath, withoutControls } from "../output";
import { select, withFlags } from "../sources";
import { resolveOptions } from "../targets";

type Getvar = Invocation<{ readonly value?: boolean; readonly flag?: string }>;

const WRITERS = { environment: "the environment", program: "the command line", bitbake: "BitBake" };

export const getvarCommand = {
  usage: "getvar <name> [recipe]",
  description: "show a variable's value, and each assignment that led to it",
  examples: ["--build ~/yocto/build SRC_URI zlib-native", "--build ~/yocto/build PV virtual/kernel --value"],
  options: [
    new Option("--value", "print the value alone"),
    new Option("-f, --flag <flag>", "show this flag of the variable, such as sha256sum"),
  ],
  run: getvar,
} satisfies CommandDefinition;

async function getvar(invocation: Getvar): Promise<boolean> {
  const { flags } = invocation;
  const [subject = "", recipe] = invocation.sources;
  const [, name = subject, flag = flags.flag] = /^(.+)\[([^[\]]+)\]$/.exec(subject) ?? [];
  if (flags.flag !== undefined && flag !== flags.flag) {
    throw new ParameterError(`${subject} names another flag than --flag does.`, { hint: "Leave out one of the two." });
  }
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
    if (value !== undefined) process.stdout.write(`${process.stdout.isTTY ? withoutControls(value) : value}\n`);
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
  if (recipe?.includes("://")) throw new ParameterError("getvar takes a recipe, and not a URL.");
  const flags = recipe?.endsWith(".bb") ? invocation.flags : findBuild(invocation.flags);
  const [isConfiguration, multiconfig] = /^(?:mc:([^:]*):?)?$/.exec(recipe ?? "") ?? [];
  if (recipe && isConfiguration === undefined && flags.build === undefined && flags.layer === undefined) {
    const { recipes } = await select({ ...invocation, sources: [recipe] }, warn, { reading });
    return (await recipes[0]?.load()) as MetadataStore;
  }

  const onWarning = ({ file, line, message }: RecipeWarning): void =>
    warn(file ? `${file}${line ? `:${line}` : ""}: ${message}` : message);
  const layers = await layersOf(flags, { ...readingOptions(flags, reading), onWarning });
  if (!recipe || isConfiguration !== undefined) return withFlags(layers.configuration({ multiconfig }), flags);

  // Where one file has that name, no other recipe need be read.
  let notFound: ParameterError | undefined;
  const named = await recipesOf(layers, { names: [recipe], variants: false }).catch((error: unknown) => {
    if (!(error instanceof ParameterError) || recipe.endsWith(".bb")) throw error;
    return ((notFound = error), []);
  });
  const all = await Promise.all(named.map((one) => one.load()));
  const built = all.filter(({ skipped }) => !skipped);
  const [only, ...others] = built.length > 0 ? built : all;
  if (only && others.length === 0) return (only.warnings.forEach(onWarning), withFlags(only, flags));

  const chosen = await layers.recipe(recipe, resolveOptions({ ...invocation, flags }, warn)).catch((error: unknown) => {
    if (!(error instanceof BBFetchException)) throw error;
    if (notFound) throw error.code === "NO_PROVIDER" && !error.reason.includes("\n") ? notFound : error;
    throw new ParameterError(`Several recipes are named ${recipe}.`, {
      hint: `Give the file, or one of: ${named.map(({ name }) => name).join(", ")}.`,
      cause: error,
    });
  });
  return withFlags(await chosen.load(), flags);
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
