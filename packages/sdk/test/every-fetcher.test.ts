import { builtinFetchers } from "bb-fetch2";
import { describeWith, fetcherChecks } from "bb-fetch2/testing";
import { UPSTREAMS } from "@bb-fetch2/test-support/upstreams/all";

test("the table has every built-in scheme", () => {
  expect(Object.keys(UPSTREAMS).sort()).toEqual(builtinFetchers.flatMap(({ schemes }) => schemes).sort());
});

for (const [scheme, { needs, ...subject }] of Object.entries(UPSTREAMS)) {
  describeWith(...needs)(`${scheme}://`, () => {
    for (const { title, run } of fetcherChecks({ ...subject, reuse: true })) test(title, run);
  });
}
