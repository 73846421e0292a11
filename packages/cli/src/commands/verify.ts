import { verifyDlDir } from "@bb-fetch2/sdk";
import type { Invocation } from "../flags";
import { countOf, print, row, shortPath } from "../output";
import { withDisplay } from "../progress";
import { select } from "../sources";
import { summary } from "../summary";

export async function verify(invocation: Invocation): Promise<boolean> {
  const { flags, signal } = invocation;
  const { d } = await select(invocation, undefined, { findBuild: flags.dlDir === undefined });
  let done = 0;
  const entries = await withDisplay((display) =>
    verifyDlDir(d, {
      signal,
      concurrency: flags.jobs,
      onEntry: (_, total) => display.status(`${++done} of ${total} checked`),
    }),
  );
  const count = (wanted: string): number => countOf(entries, ({ state }) => state === wanted);
  print(flags, { entries }, () => [
    ...entries.flatMap(({ state, path, reason }) =>
      state === "sound" ? [] : row(state === "damaged" ? "red" : "dim", state, `${shortPath(path)}: ${reason}`),
    ),
    ...summary({ sound: count("sound"), unchecked: count("unchecked"), damaged: count("damaged") }),
    ...(count("damaged") > 0 ? ["Remove what is damaged, with its .done stamp. The next fetch gets it again."] : []),
  ]);
  return count("damaged") === 0;
}
