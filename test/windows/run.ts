// Puts the npm package and the tests beside this file on Wine's drive C, and runs them there.
// They use Node's own test runner, since vitest's native parts here are Linux's.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { ROOT } from "../../scripts/build/output";
import { runScript } from "../../scripts/tools/run-script";
import { fileOf, runWindowsNode, winePrefix } from "../../scripts/tools/wine";

function unpackInto(folder: string) {
  execFileSync("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", folder], { cwd: ROOT });
  execFileSync("tar", ["--extract", "--strip-components=1", "--file", readdirSync(folder)[0]!], { cwd: folder });
}

runScript(async () => {
  const prefix = winePrefix();
  const folder = mkdtempSync(fileOf(prefix, "C:\\Program Files\\errata "));
  try {
    unpackInto(folder);
    const suites = readdirSync(__dirname).filter((name) => name.endsWith(".suite.ts"));
    await build({
      stdin: { contents: suites.map((name) => `import "./${name}";`).join("\n"), resolveDir: __dirname },
      // Two folders down, as in the repository, so that the tests find dist/.
      outfile: path.join(folder, "test", "windows", "all.js"),
      bundle: true,
      platform: "node",
    });
    const filter = process.argv.slice(2).map((pattern) => `--test-name-pattern=${pattern}`);
    const { passed, output } = runWindowsNode(prefix, folder, [
      "--test-reporter=spec",
      ...filter,
      "test/windows/all.js",
    ]);
    console.log(output);
    if (!passed) throw new Error("The tests under Wine failed.");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
