// All that `workflows` knows of the pipeline. It is no part of the public interface.
export { Pipelines } from "./handles/pipelines";
export type { FloatingRevisions, Pipeline, RunPipeline } from "./handles/pipeline";
export type { PlaceHandle, SourceHandle } from "./handles/source-handle";
export { allOrFailure, asFetchError, failureOf, isDiskFault } from "./operation/failures";
export { srcUriOf } from "./1-describe/src-uri";
