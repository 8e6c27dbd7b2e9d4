import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { testFirstSteps } from "./support/first-steps";
import { exampleCrate } from "./support/projects";
import { eventually, startWorkbench, textOf } from "./support/suite";

const files = exampleCrate();
const workbench = await startWorkbench({ files, open: "src/main.rs" });
const { page, panel } = workbench;
const write = (name: string, text: string) => writeFileSync(path.join(workbench.folder, name), text);

testFirstSteps(workbench);

test("a change on disk brings the error back", async () => {
  write("src/main.rs", files["src/main.rs"]);
  await eventually(() => workbench.errorCount()).toBe(1);
});

test("the key binding explains the nearest error", async () => {
  await workbench.click("broken");
  await page.keyboard.press("Control+Alt+X");
  await textOf(panel.locator("h1")).toMatch(/Cannot borrow songs/);
});

test("the panel and its history survive a reload", async () => {
  await panel.getByRole("button", { name: "Pin" }).click();
  await textOf(panel.locator(".mode")).toMatch(/Pinned/);
  await workbench.reload();
  await textOf(panel.locator(".timeline .source")).toContain("let opener = &songs[0];");
  await textOf(panel.locator(".mode")).toMatch(/Pinned/);
  await panel.getByRole("button", { name: "Back" }).click();
  await textOf(panel.locator(".error-code")).toBe("E0382");
  await panel.getByRole("button", { name: "Forward" }).click();
  await textOf(panel.locator(".error-code")).toBe("E0502");
});

test("a killed server is restarted, with no second squiggle and no message", async () => {
  await eventually(() => workbench.serverProcesses()).toHaveLength(1);
  const [killed] = workbench.serverProcesses();
  process.kill(killed!, "SIGKILL");
  await eventually(() => workbench.serverProcesses().filter((pid) => pid !== killed)).toHaveLength(1);
  await workbench.hover("push", /compiles/i);
  expect(await workbench.errorCount()).toBe(1);
  expect(await workbench.notifications.count()).toBe(0);
});

test("a changed setting takes effect at once", async () => {
  workbench.configure({ "errata.diagnostics": "off" });
  await eventually(() => workbench.errorCount()).toBe(0);
  workbench.configure({});
  await eventually(() => workbench.errorCount()).toBe(1);
});

test("a broken Cargo.toml gives one message, which stays text, and lookup still works", async () => {
  write("Cargo.toml", files["Cargo.toml"].replace('"2021"', '"[this](command:workbench.action.closeWindow)"'));
  await textOf(workbench.notifications).toMatch(/Cargo\.toml|manifest/);
  await textOf(workbench.status).toMatch(/cannot check/);
  await workbench.lookUp("E0499");
  await textOf(panel.locator(".error-code")).toBe("E0499");
  expect(await workbench.notifications.count()).toBe(1);
  expect(await workbench.notifications.locator('a[href^="command:"]').count()).toBe(0);

  write("Cargo.toml", files["Cargo.toml"]);
  await textOf(workbench.status).toMatch(/^\s*Errata\s*$/);
  await eventually(() => workbench.errorCount()).toBe(1);
});

test("the status bar cancels a long check", async () => {
  write("build.rs", "fn main() { std::thread::sleep(std::time::Duration::from_secs(500)); }\n");
  await workbench.attempt(async (timeout) => {
    await workbench.status.filter({ hasText: "checking" }).click();
    await workbench.status.filter({ hasNotText: "checking" }).waitFor({ timeout });
  });
  await textOf(workbench.status).toMatch(/^\s*Errata\s*$/);
});
