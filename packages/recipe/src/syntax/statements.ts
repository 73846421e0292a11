import type { AssignmentOperator } from "@bb-fetch2/datastore";
import type { Position } from "../api/errors";
import type { Source } from "@bb-fetch2/python";

/** One statement of a `.bb`, `.bbappend`, `.inc`, `.bbclass` or `.conf` file. */
export type Statement = Position &
  (
    | {
        kind: "assign";
        name: string;
        flag: string | undefined;
        operator: AssignmentOperator;
        value: string;
        exported: boolean;
        /** The line starts with its operator, whose first character has been taken for the name. */
        nameless?: boolean;
      }
    | { kind: "unset"; name: string; flag: string | undefined }
    /** A keyword and the rest of its line. */
    | { kind: "directive"; keyword: Directive; text: string }
    /** A shell or Python task, or with no name, anonymous Python. */
    | { kind: "function"; name: string | undefined; body: string; python: Source | undefined; fakeroot: boolean }
    | { kind: "def"; name: string; python: Source }
  );

export const DIRECTIVES = [
  ...["include", "include_all", "require", "inherit", "inherit_defer", "export"],
  ...["addhandler", "addpylib", "addfragments", "addtask", "deltask", "EXPORT_FUNCTIONS"],
] as const;

export type Directive = (typeof DIRECTIVES)[number];
