import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { manifest } from "./support/projects";
import { eventually, startWorkbench, textOf } from "./support/suite";

/** Every program in this workspace only leaves a file in traces/, to show that it ran. */
function prepare(folder: string) {
  const traces = path.join(folder, "..", "traces");
  mkdirSync(traces);
  const write = (name: string, text: string) => {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  };
  const program = (name: string, trace: string) => {
    write(name, `#!/bin/sh\n: > '${traces}/${trace}'\nexit 1\n`);
    chmodSync(path.join(folder, name), 0o755);
    return path.join(folder, name);
  };
  for (const tool of ["cargo", "rustc"]) program(`toolchain/bin/${tool}`, "toolchain");
  mkdirSync(path.join(folder, "toolchain", "lib"));
  write("rust-toolchain.toml", `[toolchain]\npath = "${folder}/toolchain"\n`);
  write("build.rs", `fn main() { std::fs::write("${traces}/build-script", "").unwrap(); }\n`);
  const settings = {
    "errata.cargoPath": program("tools/cargo", "cargo-setting"),
    "errata.check.extraEnv": { RUSTC_WRAPPER: program("tools/wrapper", "environment-setting") },
  };
  write(".vscode/settings.json", JSON.stringify(settings));
}

const workbench = await startWorkbench({
  files: { "Cargo.toml": manifest("stranger"), "src/main.rs": "// See E0384.\nfn main() {\n    let n: u8 = ();\n}\n" },
  prepare,
  open: "src/main.rs",
  asksForTrust: true,
  settings: { "security.workspace.trust.startupPrompt": "never" },
});
const { page, panel } = workbench;
const traces = () => readdirSync(path.join(workbench.folder, "..", "traces"));
const remove = (name: string) => rmSync(path.join(workbench.folder, name));

test("untrusted, hover, lookup and the panel work, and nothing of the workspace's runs until it is trusted", async () => {
  await textOf(workbench.status).toMatch(/restricted/);
  await workbench.hover("E0384", "Explain E0384");
  await workbench.lookUp("E0384");
  await textOf(panel.locator("#explanation")).toMatch(/immutable variable/);

  // No command runs the workspace's build script, toolchain or settings.
  await panel.locator("#explanation .example").first().getByRole("button", { name: "Check" }).click();
  await panel.locator(".outcome .icon").waitFor();
  await workbench.click("fn main");
  await page.keyboard.press("Control+S");
  for (const command of ["Errata: Check Now", "Errata: Fix Errors in File"]) {
    await workbench.run(command);
    await textOf(workbench.notifications).toMatch(/trust/i);
    await workbench.run("Notifications: Clear All Notifications");
    await eventually(() => workbench.notifications.count()).toBe(0);
  }
  expect(traces()).toEqual([]);
  expect(await workbench.errorCount()).toBe(0);

  // Trusted, each of them does run. Without this, the above would also pass on programs that could never run.
  await workbench.status.click();
  await page.getByRole("button", { name: "Trust", exact: true }).click();
  await eventually(traces).not.toEqual([]);
  remove(".vscode/settings.json");
  await eventually(traces).toContain("toolchain");
  remove("rust-toolchain.toml");
  await eventually(traces).toContain("build-script");
  await eventually(() => workbench.errorCount()).toBe(1);
});
