// Fails on any test in jest's JSON report that did not run: in CI, every tool is there.
import { readFileSync } from "node:fs";

const report = JSON.parse(readFileSync(process.argv[2], "utf8"));
const notRun = report.testResults.flatMap((file) => file.assertionResults).filter(({ status }) => status !== "passed");
for (const { status, fullName } of notRun) console.error(`${status}: ${fullName}`);
console.log(`${report.numPassedTests} passed, ${notRun.length} failed`);
process.exitCode = notRun.length > 0 ? 1 : 0;
