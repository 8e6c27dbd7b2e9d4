import { expect, test } from "vitest";
import { commitAll } from "../support/git";
import { CALENDAR, NEW_PARAMETER, RENAMED_FIELD } from "./support/changed-crate";
import { eventually, startWorkbench, textOf } from "./support/suite";

const workbench = await startWorkbench({ files: CALENDAR, open: "src/main.rs", prepare: commitAll });
const { page, panel } = workbench;

async function changeDate(text: string) {
  workbench.write("src/date.rs", text);
  await workbench.squiggles.first().waitFor({ state: "attached" });
}

test("a rename is told once, previewed, tried with the tests, and applied to three files as one undo", async () => {
  await changeDate(RENAMED_FIELD);
  await workbench.hover("mon <", /You renamed mon to month \(date.rs:2\)\. 6 uses in 3 files/);
  await workbench.explain("mon <");
  const fix = panel.locator(".fix");
  await textOf(fix.locator(".verdict")).toMatch(/^Compiles$/);
  await panel.getByText("The 6 places").click();
  await textOf(panel.locator(".places")).toContain("src/report.rs:11");

  await fix.getByRole("button", { name: "Try with tests" }).click();
  await textOf(fix.locator(".tests")).toBe("1 test passes");
  await fix.getByRole("button", { name: "Apply" }).click();
  await eventually(() => workbench.text()).toContain("start.month < end.month");
  await eventually(() => workbench.errorCount()).toBe(0);
  await eventually(() => page.locator(".tab.dirty").count()).toBe(3);
  await page.keyboard.press("Control+Z");
  await eventually(() => workbench.text()).toBe(CALENDAR["src/main.rs"]);
  await workbench.open("src/report.rs");
  await eventually(() => workbench.text()).toBe(CALENDAR["src/report.rs"]);
});

test("the preview shows every file, and changes none", async () => {
  await changeDate(RENAMED_FIELD);
  await workbench.explain("mon <");
  await panel.locator(".fix").getByRole("button", { name: "Preview" }).click();
  // The editor draws only the files that are in view.
  await textOf(page.locator(".part.editor")).toMatch(/\(3 files\)/);
  await textOf(page.locator(".multiDiffEditor")).toMatch(/\.month/);
  expect(await page.locator(".tab.dirty").count()).toBe(0);
});

test("a scaffold has a tab stop for each value, and keeps the indentation", async () => {
  await changeDate(NEW_PARAMETER);
  const title = /Update the calls of .*scaffold, compiles/;
  await workbench.pick(await workbench.quickFix("new(3", title));
  await eventually(() => workbench.text()).toContain("todo!()");
  await page.keyboard.type("2024");
  await page.keyboard.press("Tab");
  await page.keyboard.type("2025");
  const filled = CALENDAR["src/main.rs"].replace("14)", "14, 2024)").replace("1,\n", "1,\n        2025,\n");
  await eventually(() => workbench.text()).toBe(filled);
  await workbench.open("src/report.rs");
  await eventually(() => workbench.text()).toContain("Date::new(3, 14, todo!());");
});
