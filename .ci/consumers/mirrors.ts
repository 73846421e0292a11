import assert from "node:assert/strict";
import { mirrorCandidates, mirrorFromString } from "@bb-fetch2/mirrors";

const rules = mirrorFromString("https?://.*/.* file:///srv/mirror/");
const urls: string[] = mirrorCandidates("https://example.org/pub/a.tgz", rules).map(({ url }) => url);
assert.deepEqual(urls, ["file:///srv/mirror/a.tgz"]);
