// `npm test`: sets up what the tests need, then runs lint, types, import rules and vitest.
// Arguments go to vitest, and skip the other checks: `npm test -- test/server`.
import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { installDependencies, installSystemTools, root, run, step } from "./steps.mjs";

const SYSTEM_TOOLS = { chromium: ["chromium", "fonts-dejavu-core"], git: ["git"] };
const REPORT = "test-results/vitest.json";
const vitestArgs = process.argv.slice(2);

function passes(script) {
  console.log(`\n== ${script}\n`);
  return run("npm", ["run", "--silent", script]) === 0;
}

function runVitest() {
  const report = path.join(root, REPORT);
  rmSync(report, { force: true });
  console.log("\n== vitest\n");
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${REPORT}`];
  const status = run(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...reporters, ...vitestArgs]);
  const { numPassedTests = 0, numTotalTests = 0 } = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")) : {};
  // A test that did not run has not passed, and a file that did not load is in neither count.
  return { passed: numPassedTests, failed: status === 0 ? 0 : Math.max(1, numTotalTests - numPassedTests) };
}

installDependencies();
installSystemTools(SYSTEM_TOOLS);
console.log("\n== Fetching the editor and the test toolchains\n");
if (run("npm", ["run", "--silent", "tools"]) !== 0) console.error("The tests that need what is missing will fail.");
step("Building", "npm", ["run", "--silent", "build"]);

const checks = vitestArgs.length > 0 ? [] : ["lint", "types", "imports"].map(passes);
const tests = runVitest();
const failed = tests.failed + checks.filter((passed) => !passed).length;
console.log(`\n${tests.passed + checks.filter(Boolean).length} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
