import { ParameterError } from "@bb-fetch2/errors";

/** A target, taken apart. */
export interface TargetName {
  /** Empty for the default configuration. */
  readonly multiconfig: string;
  readonly name: string;
  readonly task: string | undefined;
}

const FORMS = "Write a recipe or a name that one provides, NAME:do_TASK, mc:MULTICONFIG:NAME, or world.";

/** `world` and `mc:*:name` give one entry for each configuration. */
export function parseTargets(targets: unknown, multiconfigs: readonly string[]): TargetName[] {
  if (!Array.isArray(targets) || targets.length === 0 || !targets.every((one) => typeof one === "string")) {
    throw new ParameterError("The targets must be an array of one or more names.", {
      hint: 'Write ["core-image-minimal"].',
    });
  }
  return targets.flatMap((target) => {
    const [, multiconfig = "", name, task] = /^(?:(?:mc|multiconfig):([^:\s]*):)?([^:\s]+)(?::(do_[^:\s]+))?$/.exec(target) ?? [];
    if (name === undefined) throw new ParameterError(`"${target}" is not a target.`, { hint: FORMS });
    if (multiconfig === "*" || target === "world") return ["", ...multiconfigs].map((one) => ({ multiconfig: one, name, task }));
    if (multiconfig && !multiconfigs.includes(multiconfig)) throw noMulticonfig(multiconfig, `The target ${target}`, multiconfigs);
    return [{ multiconfig, name, task }];
  });
}

export function noMulticonfig(name: string, askedBy: string, multiconfigs: readonly string[]): ParameterError {
  return new ParameterError(`${askedBy} names the multiconfig "${name}", which is not in BBMULTICONFIG.`, {
    hint: multiconfigs.length > 0 ? `BBMULTICONFIG holds ${multiconfigs.join(", ")}.` : "Add it there, in local.conf.",
  });
}
