import { readFileSync, readlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { connectMcp } from "../support/mcp";
import { temporaryFolder } from "../support/project";
import { descendantsOf } from "./support/processes";
import { manifest } from "./support/projects";
import { eventually, startWorkbench, textOf } from "./support/suite";

const workbench = await startWorkbench({
  files: { "Cargo.toml": manifest("stranger"), "src/main.rs": "fn main() {\n    let _: u8 = &1;\n}\n" },
  open: "src/main.rs",
  asksForTrust: true,
  settings: { "security.workspace.trust.startupPrompt": "never", "chat.disableAIFeatures": false },
});
const { page, choices } = workbench;
const choice = (text: string) => choices.filter({ hasText: text }).first();
const servers = () => descendantsOf(process.pid, /rust-errata[^\0]*\/dist\/errata\.js\0mcp/);

test("the editor is offered the server once the workspace is trusted, and runs the one in the .vsix", async () => {
  await textOf(workbench.status).toMatch(/restricted/);
  // That editor has no such API, and the extension has loaded all the same.
  if (process.env.ERRATA_EDITOR === "old") return;
  await workbench.run("MCP: List Servers");
  await choice("Add Server").waitFor();
  expect((await choices.allInnerTexts()).join()).not.toContain("Errata");
  await page.keyboard.press("Escape");

  await workbench.status.click();
  await page.getByRole("button", { name: "Trust", exact: true }).click();
  await workbench.attempt(async (timeout) => {
    await page.keyboard.press("Escape");
    await workbench.run("MCP: List Servers");
    await choice("Errata").click({ timeout });
  });
  await choice("Start Server").click();
  await textOf(page.locator(".panel .view-line")).toMatch(/Discovered 4 tools/);

  // The editor calls a tool only for a model, so the SDK's client takes its command line.
  await eventually(servers).toHaveLength(1);
  const [pid] = servers();
  const cwd = readlinkSync(`/proc/${pid}/cwd`);
  expect(cwd).toBe(workbench.folder);
  const command = readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0").slice(0, 2);
  const server = await connectMcp({ cwd, command, env: { ERRATA_CACHE_DIR: temporaryFolder() } });
  const { data } = await server.call("check").finally(server.close);
  expect(data.causes).toMatchObject([{ code: "E0308", fix: { verdict: "compiles" } }]);
});
