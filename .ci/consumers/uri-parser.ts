import assert from "node:assert/strict";
import { MalformedUrl, URI } from "@bb-fetch2/uri-parser";

const branch: string | undefined = new URI("git://example.org/lib.git;branch=main").params.branch;
assert.equal(branch, "main");
assert.throws(() => new URI("lib.git"), MalformedUrl);
