import { expect, test } from "vitest";
import { testFirstSteps } from "./support/first-steps";
import { exampleCrate } from "./support/projects";
import { eventually, startWorkbench, textOf } from "./support/suite";

const files = exampleCrate();
const workbench = await startWorkbench({ files, open: "src/main.rs" });
const { page, panel } = workbench;
const hasErrors = (count: number) => eventually(() => workbench.errorCount()).toBe(count);

testFirstSteps(workbench);

/**
 * Runs in the window, and brings about the worst order of events on a busy machine: a command is slow, and the
 * word to the panel to take the focus back arrives only with the next message, or once the lookup has opened.
 */
function delayTheFocus() {
  const [{ send }, { postMessage }] = [WebSocket.prototype, MessagePort.prototype];
  const held: (() => void)[] = [];
  const deliver = () => held.splice(0).forEach((post) => post());
  WebSocket.prototype.send = function (data) {
    setTimeout(() => send.call(this, data), 100);
  };
  MessagePort.prototype.postMessage = function (message, transfer) {
    const post = () => postMessage.call(this, message, transfer as StructuredSerializeOptions);
    if (message?.channel === "focus") return void held.push(post);
    if (message?.channel === "message") deliver();
    post();
  };
  setInterval(() => document.activeElement?.matches('[placeholder^="A code"]') && deliver(), 10);
}

test("a change on disk and a changed setting take effect at once", async () => {
  await hasErrors(1);
  workbench.write("src/main.rs", "fn main() {}\n");
  await hasErrors(0);
  workbench.write("src/main.rs", files["src/main.rs"]);
  await hasErrors(1);

  workbench.configure({ "errata.diagnostics": "off" });
  await hasErrors(0);
  workbench.configure({});
  await hasErrors(1);
});

test("the key binding explains the nearest error, and a lookup from that panel stays open on a slow machine", async () => {
  await workbench.explain("broken");
  await textOf(panel.locator("h1")).toMatch(/Cannot borrow songs/);

  await textOf(panel.locator(".verdict")).toMatch(/compiles/i);
  await panel.locator(".trying").waitFor({ state: "detached" });
  await panel.locator("h1").click();
  await page.evaluate(delayTheFocus);
  await workbench.run("Errata: Look Up Error Code");
  await page.getByPlaceholder("A code, a lint").waitFor();
  await page.keyboard.type("E0499", { delay: 100 });
  await page.keyboard.press("Enter");
  await textOf(panel.locator(".error-code")).toBe("E0499");
});

test("the panel and its history survive a reload", async () => {
  await workbench.squiggles.first().waitFor({ state: "attached" });
  await workbench.lookUp("E0382");
  await textOf(panel.locator(".error-code")).toBe("E0382");
  await workbench.explain("push");
  await textOf(panel.locator(".error-code")).toBe("E0502");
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
  await hasErrors(1);
  await eventually(() => workbench.serverProcesses()).toHaveLength(1);
  const [killed] = workbench.serverProcesses();
  process.kill(killed!, "SIGKILL");
  await eventually(() => workbench.serverProcesses().filter((pid) => pid !== killed)).toHaveLength(1);
  await workbench.hover("push", /compiles/i);
  expect(await workbench.errorCount()).toBe(1);
  expect(await workbench.notifications.count()).toBe(0);
});

test("a broken Cargo.toml gives one message, which stays text, and lookup still works", async () => {
  await hasErrors(1);
  workbench.write(
    "Cargo.toml",
    files["Cargo.toml"].replace('"2021"', '"[this](command:workbench.action.closeWindow)"'),
  );
  await textOf(workbench.notifications).toMatch(/Cargo\.toml|manifest/);
  await textOf(workbench.status).toMatch(/cannot check/);
  await workbench.lookUp("E0499");
  await textOf(panel.locator(".error-code")).toBe("E0499");
  expect(await workbench.notifications.count()).toBe(1);
  expect(await workbench.notifications.locator('a[href^="command:"]').count()).toBe(0);

  workbench.write("Cargo.toml", files["Cargo.toml"]);
  await textOf(workbench.status).toMatch(/^\s*Errata\s*$/);
  await hasErrors(1);
});

test("the status bar cancels a long check", async () => {
  await hasErrors(1);
  workbench.write("build.rs", "fn main() { std::thread::sleep(std::time::Duration::from_secs(500)); }\n");
  await workbench.attempt(async (timeout) => {
    await workbench.status.filter({ hasText: "checking" }).click();
    await workbench.status.filter({ hasNotText: "checking" }).waitFor({ timeout });
  });
  await textOf(workbench.status).toMatch(/^\s*Errata\s*$/);
});
