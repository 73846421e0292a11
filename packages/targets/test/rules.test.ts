import { openBuildFolder } from "bb-fetch2";
import { shortName, writeBuild } from "@bb-fetch2/test-support/build";
import { RULES } from "@bb-fetch2/test-support/cases/target-rules";

describe.each(Object.entries(RULES))("%s", (_, rules) => {
  test.each(rules.map((rule) => [rule.title, rule]))("%s", async (_, { files, targets, fetched, ...setup }) => {
    const layers = await openBuildFolder(writeBuild(files, setup));
    expect((await layers.resolve(targets)).map(shortName).sort()).toEqual(fetched);
  });
});
