import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { BBFetchException, DataStore, Fetch, MalformedUrl, ParameterError } from "@bb-fetch2/fetcher-core";
import { gitFetchers } from "@bb-fetch2/fetcher-git";
import { svnFetchers } from "@bb-fetch2/fetcher-svn";
import { wgetFetchers } from "@bb-fetch2/fetcher-wget";
import { mirrorFromString } from "@bb-fetch2/mirrors";
import { unpack, UnpackError } from "@bb-fetch2/unpack";
import { URI } from "@bb-fetch2/uri-parser";

async function main(): Promise<void> {
  const folder = resolve(mkdtempSync("run-"));
  const d = new DataStore({ DL_DIR: `${folder}/downloads`, PREMIRRORS: `https://.*/.* file://${folder}/` });
  d.setVar("BB_NO_NETWORK", "1");
  const fetchOf = (url: string) => new Fetch([url], d, { fetchers: [...wgetFetchers, ...gitFetchers, ...svnFetchers] });

  execFileSync("tar", ["-czf", `${folder}/a.tar.gz`, "package.json"]);
  await fetchOf("https://example.org/a.tar.gz").download();
  await fetchOf("https://example.org/a.tar.gz").unpack(`${folder}/work`);
  assert.deepEqual(readdirSync(`${folder}/work`), ["package.json"]);

  // Each of these errors is made by one package, and tested against the class of another.
  assert.throws(() => new URI("no scheme"), MalformedUrl);
  assert.throws(() => mirrorFromString("lonely"), MalformedUrl);
  await assert.rejects(unpack("none.tar", folder), BBFetchException);
  await assert.rejects(fetchOf("https://example.org/none.tar").unpack(folder), UnpackError);
  await assert.rejects(fetchOf("git://example.org/a;name=a,b,c;branch=x,y").plan(), ParameterError);
}

main();
