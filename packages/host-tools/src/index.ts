export { commandWords } from "./command";
export { toolEnvironment } from "./environment";
export { toolFailure } from "./failure";
export { killTree } from "./kill-tree";
export { packFolder } from "./pack";
export { runTool } from "./run";
export { runfetchcmd } from "./runfetchcmd";
export type { RunfetchcmdOptions } from "./runfetchcmd";
export type { PackOptions, RunOptions, RunResult } from "./types";
