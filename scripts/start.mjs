// `npm start`: installs, packs the extension, and shows it on the example crate.
import { readFileSync } from "node:fs";
import path from "node:path";
import { installDependencies, root, run, step } from "./steps.mjs";

const { name, version, bin } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
const vsix = `${name}-${version}.vsix`;
const example = path.join("examples", "playlist");

installDependencies();
step("Building the extension", "npm", ["run", "--silent", "package"]);
// Exit code 1 means that the crate has errors, which is what it is for.
step(`errata check ${example}`, process.execPath, [bin.errata, "check", example], [0, 1]);

const opened =
  run("code", ["--version"], "ignore") === 0 &&
  run("code", ["--install-extension", vsix, "--force"]) === 0 &&
  run("code", [example, ...["bin/party.rs", "main.rs"].map((name) => path.join(example, "src", name))]) === 0;
console.log(
  opened
    ? "\nErrata is installed, and the example is open in VS Code. Hover the red line."
    : `\nThe extension is ${vsix}. VS Code's \`code\` command is not available here;\n\`npm run editor\` opens the example with Errata in a browser.`,
);
