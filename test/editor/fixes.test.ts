import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { manifest } from "./support/projects";
import { eventually, startWorkbench, textOf } from "./support/suite";

const files = {
  "Cargo.toml": manifest("fixes"),
  "src/main.rs": `mod report;

fn main() {
    let title = String::from("Minutes");
    report::print(title);
    println!("{title}");
}
`,
  "src/report.rs": `pub fn print(heading: String) {
    println!("{heading}");
}
`,
  "slips/Cargo.toml": manifest("slips"),
  "slips/src/main.rs": "fn main() {}\n",
};
const SLIPS = `fn main() {
    let seen = HashSet::new();
    seen.insert("once");
    println!("{}", seen.len());
}
`;

const workbench = await startWorkbench({ files, open: "src/main.rs" });
const { page, panel } = workbench;
const acrossFiles = panel.locator(".fix", { hasText: "report.rs" }).first();
const onDisk = (name: string) => readFileSync(path.join(workbench.folder, name), "utf8");

test("the panel shows each fix with its diff, verdict and cost; Apply changes both files, and one undo takes both back", async () => {
  await workbench.explain("{title}");
  await textOf(acrossFiles.locator(".verdict")).toMatch(/compiles/i);
  await textOf(acrossFiles.locator(".added")).toMatch(/print\(&title\)/);
  await textOf(acrossFiles.locator(".added")).toMatch(/heading: &/);
  await textOf(acrossFiles.locator(".cost")).toMatch(/\w/);
  await textOf(panel.locator(".fix").first()).toContain("report.rs");
  await textOf(panel.locator(".fix", { hasText: ".clone()" }).first().locator(".verdict")).toMatch(/compiles/i);

  await acrossFiles.getByRole("button", { name: "Apply" }).click();
  await eventually(() => workbench.text()).toContain("report::print(&title);");
  await eventually(() => workbench.errorCount()).toBe(0);
  await eventually(() => page.locator(".tab.dirty").count()).toBe(2);
  expect(onDisk("src/report.rs")).toBe(files["src/report.rs"]);

  await page.keyboard.press("Control+Z");
  await eventually(() => workbench.text()).toBe(files["src/main.rs"]);
  await workbench.open("src/report.rs");
  await eventually(() => workbench.text()).toBe(files["src/report.rs"]);
});

test("Fix Errors in File previews a chain of fixes to unsaved text, and applies it on request", async () => {
  await workbench.squiggles.first().waitFor({ state: "attached" });
  await workbench.open("slips/src/main.rs");
  await page.keyboard.press("Control+A");
  await page.evaluate((text) => navigator.clipboard.writeText(text), SLIPS);
  await page.keyboard.press("Control+V");
  await eventually(() => workbench.text()).toBe(SLIPS);

  await workbench.run("Errata: Fix Errors in File");
  const question = workbench.notifications.filter({ hasText: "2 fixes" });
  await textOf(question).toContain("then compiles");
  await textOf(page.locator(".monaco-diff-editor .editor.modified .view-lines").last()).toContain("let mut seen");
  await question.getByRole("button", { name: "Discard" }).click();
  await page.locator(".monaco-diff-editor").waitFor({ state: "hidden" });
  await eventually(() => workbench.text()).toBe(SLIPS);

  await workbench.run("Errata: Fix Errors in File");
  await question.getByRole("button", { name: "Apply" }).click();
  await page.locator(".monaco-diff-editor").waitFor({ state: "hidden" });
  await eventually(() => workbench.text()).toMatch(/use std::collections::HashSet;.*let mut seen/s);
  expect(onDisk("slips/src/main.rs")).toBe(files["slips/src/main.rs"]);
});
