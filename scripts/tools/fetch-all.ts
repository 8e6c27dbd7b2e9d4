// `npm run tools`: gets what the build and the tests need, so that no test spends its time limit on a download.
import { spawnSync } from "node:child_process";
import { toolOf } from "../../server/src/registry/index-locations";
import { actionlint } from "./actionlint";
import { rustAnalyzer } from "./debian";
import { editorProgram } from "./editor-program";
import { runScript } from "./run-script";
import { COMPONENT_PROGRAMS, docsAtHand, missingPrograms, rustDocs } from "./rust-components";
import { helix, neovim } from "./terminal-editors";
import { installedToolchain, newestToolchain, oldToolchain, rustupNightly } from "./toolchains";

/** A rustup that can download nothing is no failure. */
function askRustup(...args: string[]): void {
  const { status } = spawnSync("rustup", args, { stdio: "ignore" });
  console.error(`\`rustup ${args.join(" ")}\` ${status === 0 ? "is done" : "failed, so conda-forge stands in"}.`);
}

runScript(async () => {
  const toolchain = await installedToolchain();
  for (const [component, programs] of Object.entries(COMPONENT_PROGRAMS)) {
    if (!programs.every((name) => toolOf(toolchain, name))) askRustup("component", "add", component);
  }
  if (!docsAtHand(toolchain)) askRustup("component", "add", "rust-docs");
  if (!(await rustupNightly())) askRustup("toolchain", "install", "nightly", "--profile=minimal", "--no-self-update");

  // One tool that cannot be had must not keep the others from their tests.
  const tools = [missingPrograms, rustDocs, newestToolchain, oldToolchain, rustAnalyzer, actionlint];
  for (const fetch of [...tools, editorProgram, neovim, helix]) {
    try {
      await fetch();
    } catch (error) {
      console.error(error instanceof Error ? error.message : String(error));
      process.exitCode = 1;
    }
  }
});
