// `npm test`: sets up what the tests need, then runs lint, types, import rules and vitest.
// Arguments go to vitest, and skip the other checks: `npm test -- test/server`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, openSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { installDependencies, installSystemTools, root, run, step } from "./steps.mjs";

const SYSTEM_TOOLS = { chromium: ["chromium", "fonts-dejavu-core"], git: ["git"] };
const REPORT = "test-results/vitest.json";
const vitestArgs = process.argv.slice(2);

/** Starts a check in the time that the tests leave idle. The result is printed when it is asked for. */
function startCheck(script) {
  const log = path.join(root, "test-results", `${script}.log`);
  mkdirSync(path.dirname(log), { recursive: true });
  const output = openSync(log, "w");
  const options = { cwd: root, stdio: ["ignore", output, output], shell: process.platform === "win32" };
  const child = spawn("npm", ["run", "--silent", script], options);
  const ended = once(child, "exit");
  if (child.pid) os.setPriority(child.pid, os.constants.priority.PRIORITY_LOW);
  return async () => {
    const [status] = await ended;
    console.log(`\n== ${script}\n\n${readFileSync(log, "utf8")}`);
    return status === 0;
  };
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

const started = vitestArgs.length > 0 ? [] : ["lint", "types", "imports"].map(startCheck);
const tests = runVitest();
const checks = [];
for (const passes of started) checks.push(await passes());
const failed = tests.failed + checks.filter((passed) => !passed).length;
console.log(`\n${tests.passed + checks.filter(Boolean).length} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
