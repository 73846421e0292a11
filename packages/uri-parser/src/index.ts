export { decodeurl, encodeurl } from "./decoded-url";
export type { DecodedUrl } from "./decoded-url";
export { quotePath, unquote } from "./escapes";
export { parseParameters, URI } from "./uri";
export { MalformedUrl } from "@bb-fetch2/errors";
