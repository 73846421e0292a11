import type { DataStore } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import { OLD_SYNTAX_SERIES, RELEASES, SERIES } from "@bb-fetch2/releases";
import type { Release } from "@bb-fetch2/releases";
import type { Position } from "../api/errors";
import type { Statement } from "../syntax/statements";
import { words } from "../syntax/words";
import type { RecipeWarning } from "../api/types";

const CORE_NAMES = "LAYERSERIES_CORENAMES";
const EXACT = Object.values(RELEASES);

/** The release to follow, and the warning if it is only the nearest one. */
export interface ChosenRelease {
  readonly release: Release;
  readonly warning: RecipeWarning | undefined;
}

/** For the option `release`. */
export function releaseNamed(name: string): ChosenRelease {
  if (name === "master") return { release: RELEASES.master, warning: undefined };
  if (SERIES.has(name)) return nearest([name], { file: "", line: 0 });
  if (OLD_SYNTAX_SERIES.includes(name)) throw tooOld(name, "The release");
  throw new ParameterError(`"${name}" is not a Yocto release that bb-fetch2 knows.`, {
    hint: `Name one of ${EXACT.map((release) => release.name).join(", ")}.`,
  });
}

/** Looks at the text of a `layer.conf` before it is applied, since the old syntax would stop that with less to say. */
export function refuseOldRelease(statements: readonly Statement[]): void {
  const statement = coreNamesIn(statements);
  const names = words(statement?.value);
  const old = names.findLast((name) => OLD_SYNTAX_SERIES.includes(name));
  if (old && !names.some((name) => SERIES.has(name))) throw tooOld(old, `${statement?.file} belongs to the release`);
}

/**
 * The core layer names the release. `LAYERSERIES_COMPAT` only says what a layer works with, so it decides nothing.
 *
 * @param d holds what the `layer.conf` files have set.
 */
export function detectRelease(d: DataStore, statements: readonly Statement[]): ChosenRelease | undefined {
  const { file = "", line = 0 } = coreNamesIn(statements) ?? {};
  const core = words(d.getVar(CORE_NAMES));
  return core.length > 0 ? nearest(core, { file, line }) : undefined;
}

/** A name that we do not know is newer than we are. */
function nearest(names: readonly string[], at: Position): ChosenRelease {
  const name = [...SERIES.keys()].findLast((known) => names.includes(known)) ?? names.at(-1) ?? "";
  const release = SERIES.get(name) ?? RELEASES.master;
  if (SERIES.has(name) && EXACT.includes(release)) return { release, warning: undefined };
  const message =
    `The release ${name} is read as ${release.name}, the nearest one that bb-fetch2 follows exactly. ` +
    "Its own BitBake may differ in details. To follow another, use the option release or --release.";
  return { release, warning: { code: "RELEASE_APPROXIMATED", message, ...at } };
}

function coreNamesIn(statements: readonly Statement[]): Extract<Statement, { kind: "assign" }> | undefined {
  return statements.filter((statement) => statement.kind === "assign").findLast(({ name }) => name === CORE_NAMES);
}

function tooOld(name: string, subject: string): ParameterError {
  return new ParameterError(
    `${subject} ${name}, which has the old override syntax (_append) that bb-fetch2 does not read.`,
    {
      code: "UNSUPPORTED_RELEASE",
      hint: "Use kirkstone or a later release. Sources that you list yourself can still be fetched with Fetch.",
    },
  );
}
