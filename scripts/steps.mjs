// What `npm start` and `npm test` share. Plain JavaScript with no imports from node_modules, since
// they run before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** On Windows `npm` and `code` are batch files, which need a shell. No argument here holds a space. */
export function run(command, args, stdio = "inherit") {
  const shell = process.platform === "win32" && command !== process.execPath;
  return spawnSync(command, args, { cwd: root, stdio, shell }).status;
}

export function step(title, command, args, goodExitCodes = [0]) {
  console.log(`\n== ${title}\n`);
  if (goodExitCodes.includes(run(command, args))) return;
  console.error(`\n"${title}" failed; the cause is above. Errata is built with Node 20 or newer and a Rust toolchain.`);
  process.exit(1);
}

/** Without its scripts, `npm ci` leaves the build to the caller. */
export function installDependencies() {
  const record = path.join(root, "node_modules", ".package-lock.json");
  if (existsSync(record) && statSync(record).mtimeMs >= statSync(path.join(root, "package-lock.json")).mtimeMs) return;
  step("Installing", "npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}

/**
 * Where it cannot install them, the tests that need them fail and say so.
 *
 * @param tools each command, with the Debian packages that bring it
 */
export function installSystemTools(tools) {
  const packages = Object.entries(tools).flatMap(([tool, names]) =>
    run(tool, ["--version"], "ignore") === 0 ? [] : names,
  );
  if (packages.length === 0) return;
  console.log(`\n== Installing ${packages.join(", ")}\n`);
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo"];
  const aptGet = (...args) => {
    const [command, ...rest] = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args];
    return run(command, rest) === 0;
  };
  if (aptGet("update") && aptGet("install", "-y", "--no-install-recommends", ...packages)) return;
  console.error(`They could not be installed with apt-get. Install ${packages.join(", ")} and run the tests again.`);
}
