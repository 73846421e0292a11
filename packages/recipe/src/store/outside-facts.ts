import { createHash } from "node:crypto";
import type { Input, Recorder } from "@bb-fetch2/python";

export type Clock = "day" | "time";

type Environment = Readonly<Record<string, string>>;

/** Stands for all variables of the environment. No variable has such a name. */
export const WHOLE_ENVIRONMENT = "=";

/** Records what one configuration and its recipes use of the environment and of the clock. */
export class OutsideFacts {
  /** Once it is set, recipes are being read, whose variables are no concern of each other's. */
  isConfigured = false;
  /** The variables whose values came from outside. That counts only for whoever reads them. */
  readonly #origins = new Map<string, readonly (Clock | "variable")[]>();
  readonly #fingerprints = new Map<string, string>();
  readonly #today = today();

  constructor(
    readonly recorder: Recorder,
    private readonly environment: Environment,
    /** The clock shows another time in every field, which brings out what depends on it. */
    private readonly isAtOtherTime: boolean,
  ) {}

  now(): Date {
    const now = new Date();
    if (!this.isAtOtherTime) return now;
    const day = [now.getUTCFullYear() + 11, (now.getUTCMonth() + 6) % 12, ((now.getUTCDate() + 13) % 28) + 1] as const;
    const time = [(now.getUTCHours() + 12) % 24, (now.getUTCMinutes() + 33) % 60, (now.getUTCSeconds() + 33) % 60];
    return new Date(Date.UTC(...day, ...time));
  }

  originsOf(variable: string): readonly (Clock | "variable")[] | undefined {
    return this.#origins.get(variable);
  }

  addOrigin(variable: string, origin: Clock | "variable"): void {
    this.#origins.set(variable, [...new Set([...(this.#origins.get(variable) ?? []), origin])]);
  }

  noteVariable(name: string): void {
    const found = this.#fingerprints.get(name) ?? fingerprintIn(this.environment, name);
    this.#fingerprints.set(name, found);
    this.recorder.note("variable", name, found);
  }

  /** `DATE` keeps the day on which the configuration was read, while Python can ask for today's. */
  noteClock(clock: Clock): void {
    if (clock === "time") return this.recorder.note(clock, "", "");
    for (const day of [this.#today, today()]) this.recorder.note(clock, "", day);
  }

  /** Whether an input that is not the disk's is the same now. The time of day never is. */
  confirms({ kind, name, found }: Input): boolean {
    if (kind === "variable") return found === fingerprintIn(this.environment, name);
    return kind === "state" || (kind === "day" && found === this.#today && found === today());
  }
}

function today(): string {
  return new Date().toISOString().slice(0, 10);
}

function fingerprintIn(environment: Environment, name: string): string {
  const own = Object.hasOwn(environment, name) ? environment[name] : null;
  const text = JSON.stringify(name === WHOLE_ENVIRONMENT ? environment : own);
  return createHash("sha256").update(text).digest("base64").slice(0, 24);
}
