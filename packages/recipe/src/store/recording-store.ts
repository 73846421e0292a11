import { DataStore } from "@bb-fetch2/datastore";
import type { AssignmentOperator } from "@bb-fetch2/datastore";
import { ParameterError } from "@bb-fetch2/errors";
import type { Position } from "../api/errors";
import { historyOf } from "./history";
import type { Write } from "./history";
import type { Clock, OutsideFacts } from "./outside-facts";
import { withPlainMarkers } from "./unknown-values";
import type { Statement } from "../syntax/statements";
import type { VariableChange } from "../api/types";

/** What is writing to a store now: a statement, Python that starts at some place, or something that has no file. */
export type Writer = Statement | (Position & { readonly kind: "python" }) | "environment" | "program" | "bitbake";

/** A store that can keep the history of its variables. Unless that is asked for, a write costs one test more. */
export abstract class RecordingStore extends DataStore {
  /** Told of what is read of the environment and the clock. Copies share it. */
  outside: OutsideFacts | undefined;
  #hasPassedClockOn = false;
  #writer: Writer = "bitbake";
  #recording: { last: Write | undefined; readonly read: Set<string> } | undefined;

  constructor(original?: RecordingStore) {
    super(original);
    this.outside = original?.outside;
    if (original && original.#recording) this.#recording = { last: original.#recording.last, read: new Set() };
  }

  /** The place of the Python call that is being made. */
  protected abstract pythonPosition(): Position | undefined;

  keepHistory(): void {
    this.#recording ??= { last: undefined, read: new Set() };
  }

  /** Says who makes the writes that follow, and gives the one before. */
  writtenBy(writer: Writer): Writer {
    const before = this.#writer;
    this.#writer = writer;
    this.#recording?.read.clear();
    // An expansion that was kept would hide the clock from its next reader.
    if (this.#hasPassedClockOn) this.forgetExpansions();
    this.#hasPassedClockOn = false;
    return before;
  }

  /** Every configuration has lines such as `TIME := "…"`. They count only for whoever reads that variable. */
  noteClockRead(clock: Clock): void {
    const [writer, outside] = [this.#writer, this.outside];
    const isAssigning = typeof writer === "object" && writer.kind === "assign" && writer.operator === ":=";
    if (!isAssigning || writer.flag || /[:$]|^OVERRIDES$/.test(writer.name) || outside?.isConfigured)
      return outside?.noteClock(clock);
    outside?.addOrigin(writer.name, clock);
    this.#hasPassedClockOn = true;
  }

  history(name: string, flag?: string): VariableChange[] {
    if (this.#recording) return historyOf(this.#recording.last, this.getVar("OVERRIDES") ?? "", name, flag);
    throw new ParameterError("The history of variables was not kept.", {
      hint: "Give the option { history: true } to loadRecipe, openLayers or openBuildFolder.",
    });
  }

  override getVar(name: string, expand = true): string | undefined {
    this.#recording?.read.add(name);
    const origins = this.outside?.originsOf(name);
    if (origins) {
      for (const origin of origins) {
        if (origin === "variable") this.outside?.noteVariable(name);
        else this.noteClockRead(origin);
      }
    }
    return super.getVar(name, expand);
  }

  override assign(name: string, operator: AssignmentOperator, value: string, flag?: string): void {
    super.assign(name, operator, value, flag);
    if (!this.#recording) return;
    const writer = this.#writer;
    // The reader has expanded the value of a := by now.
    const written = typeof writer === "object" && writer.kind === "assign" && writer.flag === flag ? writer : undefined;
    if (written?.operator === ":=") this.#record(name, ":=", written.value, flag, this.#recording.read.has(name));
    else this.#record(name, operator, value, flag);
  }

  override setVar(name: string, value: string): void {
    super.setVar(name, value);
    const isPython = typeof this.#writer === "object" && this.#writer.kind === "python";
    if (this.#recording) this.#record(name, "setVar", value, undefined, isPython && this.#recording.read.has(name));
  }

  /** Like `setVar`, for a step of BitBake's own that only rewrites what the variable held. */
  rewriteVar(name: string, value: string): void {
    super.setVar(name, value);
    if (this.#recording) this.#record(name, "setVar", value, undefined, true, true);
  }

  /** The same for a flag. */
  rewriteVarFlag(name: string, flag: string, value: string): void {
    super.assign(name, "=", value, flag);
  }

  override delVar(name: string): void {
    super.delVar(name);
    if (this.#recording) this.#record(name, "unset", "");
  }

  override delVarFlag(name: string, flag: string): void {
    super.delVarFlag(name, flag);
    if (this.#recording) this.#record(name, "unset", "", flag);
  }

  override renameVar(name: string, newName: string): void {
    super.renameVar(name, newName);
    if (this.#recording && name !== newName) this.#record(name, "rename", newName);
  }

  #record(
    name: string,
    operator: Write["change"]["operator"],
    value: string,
    flag?: string,
    keepsOld = false,
    isHidden = false,
  ): void {
    if (!this.#recording) return;
    const writer = this.#writer;
    const python = this.pythonPosition();
    const { file = "", line = 0 } = python ?? (typeof writer === "object" ? writer : {});
    const by = python ? "python" : typeof writer === "string" ? writer : writer.kind === "python" ? "python" : "file";
    const change = { name, operator, value: withPlainMarkers(value), by, file, line } as const;
    this.#recording.last = { earlier: this.#recording.last, change, flag, keepsOld, isHidden };
  }
}
