import { messageOf } from "@bb-fetch2/errors";
import { Float, itemsOf, List, Native, Unsure } from "@bb-fetch2/python";
import type { Argument, Run, Value } from "@bb-fetch2/python";
import type { PythonFunction } from "../api/types";
import { Store } from "./store";

/** Lets Python call a function that the user supplied. */
export function wrapUsersFunction(name: string, body: PythonFunction): Native {
  return new Native("*args", (args, run) => {
    const given = args.map((argument) => toJavaScript(argument, run)) as never[];
    try {
      return toPython(body(...given), name);
    } catch (thrown) {
      const unsure = thrown instanceof Unsure ? thrown : new Unsure(`${name} threw "${messageOf(thrown)}"`);
      for (const argument of args) if (argument instanceof Store) argument.invalidateAll(unsure.unknown, run);
      throw unsure;
    }
  });
}

function toJavaScript(value: Argument, run: Run): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Store) return value.data;
  return value instanceof Float ? value.value : itemsOf(value, run).map((item) => toJavaScript(item, run));
}

function toPython(value: unknown, name: string): Value {
  if (value === undefined || value === null) return null;
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isInteger(value) ? value : new Float(value);
  if (Array.isArray(value)) return new List(value.map((item) => toPython(item, name)));
  throw new Unsure(`${name} returned something other than a string, number, boolean or array`);
}
