// `npm start`: installs, packs the extension, and shows it on the example crate.
// Plain JavaScript with no imports from node_modules, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const { name, version, bin } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
const vsix = `${name}-${version}.vsix`;
const example = path.join("examples", "playlist");

/** On Windows `npm` and `code` are batch files, which need a shell. No argument here holds a space. */
function run(command, args, stdio = "inherit") {
  const shell = process.platform === "win32" && command !== process.execPath;
  return spawnSync(command, args, { cwd: root, stdio, shell }).status;
}

function step(title, command, args, goodExitCodes = [0]) {
  console.log(`\n== ${title}\n`);
  if (goodExitCodes.includes(run(command, args))) return;
  console.error(`\n"${title}" failed; the cause is above. Errata is built with Node 20 or newer and a Rust toolchain.`);
  process.exit(1);
}

function isInstalled() {
  const record = path.join(root, "node_modules", ".package-lock.json");
  return existsSync(record) && statSync(record).mtimeMs >= statSync(path.join(root, "package-lock.json")).mtimeMs;
}

// Without its scripts, `npm ci` leaves the build to the next step.
if (!isInstalled()) step("Installing", "npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
step("Building the extension", "npm", ["run", "--silent", "package"]);
// Exit code 1 means that the crate has errors, which is what it is for.
step(`errata check ${example}`, process.execPath, [bin.errata, "check", example], [0, 1]);

const opened =
  run("code", ["--version"], "ignore") === 0 &&
  run("code", ["--install-extension", vsix, "--force"]) === 0 &&
  run("code", [example, path.join(example, "src", "main.rs")]) === 0;
console.log(
  opened
    ? "\nErrata is installed, and the example is open in VS Code. Hover the red line."
    : `\nThe extension is ${vsix}. VS Code's \`code\` command is not available here;\n\`npm run editor\` opens the example with Errata in a browser.`,
);
