import { expect, inject, test } from "vitest";
import { PANEL_LINK, testFirstSteps } from "./support/first-steps";
import { withRustAnalyzer } from "./support/rust-analyzer/install";
import { exampleCrate } from "./support/projects";
import { eventually, startWorkbench, textOf } from "./support/suite";

const workbench = await startWorkbench({
  extensions: await withRustAnalyzer(inject("extensions")),
  files: { ...exampleCrate(), "src/bin/without_data.rs": "fn main() {}\n" },
  open: "src/main.rs",
});

testFirstSteps(workbench);

test("the code is recovered from the diagnostic's link when it carries no data", async () => {
  const source = 'fn main() {\n    let total = 1;\n    println!("{total}");\n    let _ = total.frobnicate();\n}\n';
  await workbench.squiggles.first().waitFor({ state: "attached" });
  await workbench.run("View: Close All Editors");
  // Errata's own check then fails, so the code can only come from rust-analyzer.
  workbench.configure({ "errata.cargoPath": "/no/such/cargo" });
  workbench.write("src/bin/without_data.rs", source);
  await workbench.open("src/bin/without_data.rs");
  await eventually(() => workbench.text()).toContain("frobnicate");
  await workbench.page.keyboard.press("Control+S");
  await textOf(workbench.notifications).toContain("errata.cargoPath");
  const hover = await workbench.hover("frobnicate", /E0599/);
  expect(await hover.locator(PANEL_LINK).count()).toBe(1);
  await hover.locator(PANEL_LINK).click();
  await textOf(workbench.panel.locator(".error-code")).toBe("E0599");
});
