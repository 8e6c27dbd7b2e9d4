import { expect, inject, test } from "vitest";
import { exampleCrate } from "./support/projects";
import { withRustAnalyzer } from "./support/rust-analyzer/install";
import { startWorkbench } from "./support/suite";

const workbench = await startWorkbench({
  extensions: await withRustAnalyzer(inject("extensions")),
  files: exampleCrate(),
  open: "src/main.rs",
  settings: { "rust-analyzer.server.path": "/no/such/server" },
});

test("when rust-analyzer fails to start, Errata shows the errors", async () => {
  await workbench.squiggles.first().waitFor({ state: "attached" });
  const hover = await workbench.hover("push", /compiles/i);
  expect(await hover.innerText()).not.toContain("Click for full");
  expect(await workbench.errorCount()).toBe(1);
});
