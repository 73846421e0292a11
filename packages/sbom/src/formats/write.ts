import { ParameterError } from "@bb-fetch2/errors";
import type { BuildContents } from "../model";
import { cycloneDxOf } from "./cyclonedx";
import { headerOf } from "./document";
import type { DocumentOptions } from "./document";
import { openVexOf } from "./openvex";
import { spdx2Of } from "./spdx-2";
import { spdx3Of } from "./spdx-3";

/** The formats that can be written. `openvex` holds only the statements about CVEs. */
export type SbomFormat = "cyclonedx" | "spdx-2.3" | "spdx-3.0" | "openvex";

/** The options of `formatSbom`. */
export interface FormatSbomOptions extends DocumentOptions {
  /** Default: `cyclonedx`. */
  readonly format?: SbomFormat;
}

const WRITERS = { cyclonedx: cycloneDxOf, "spdx-2.3": spdx2Of, "spdx-3.0": spdx3Of, openvex: openVexOf };

export function formatSbom(contents: BuildContents, options: FormatSbomOptions): string {
  const { format = "cyclonedx" } = options;
  if (!Object.hasOwn(WRITERS, format)) {
    throw new ParameterError(`"${format}" is no format of an SBOM.`, {
      hint: `Choose from ${Object.keys(WRITERS).join(", ")}.`,
    });
  }
  return `${JSON.stringify(WRITERS[format](contents, headerOf(contents, format, options)), undefined, 2)}\n`;
}
