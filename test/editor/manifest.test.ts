import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { registryOf } from "../support/cargo-fixes";
import { exampleCrate, manifest } from "./support/projects";
import { eventually, startWorkbench, textOf } from "./support/suite";

const registry = registryOf({ "short-ids@1.4.2": { code: "pub fn fresh() {}" } });
const files = {
  ...exampleCrate("src/bin/party.rs"),
  ...Object.fromEntries(Object.entries(registry).map(([name, text]) => [`orders/${name}`, text])),
  "orders/Cargo.toml": manifest("orders"),
  "orders/src/lib.rs": "pub fn place() {\n    short_ids::fresh();\n}\n",
};
const workbench = await startWorkbench({ files, open: "src/main.rs" });
const { page, panel } = workbench;

test("a missing feature is told in the hover and the panel, leads to its source, and is enabled before a save", async () => {
  await workbench.squiggles.first().waitFor({ state: "attached" });
  const hover = await workbench.hover("shuffle", /Fix \(compiles\): Enable mixer's feature shuffle/);
  expect(await hover.innerText()).toContain(
    "mixer::shuffle is behind mixer's feature shuffle, which Cargo.toml does not enable.",
  );
  await hover.getByText("Show its source").click();
  await eventually(() => workbench.text()).toContain("pub mod shuffle");

  await workbench.open("src/main.rs");
  await workbench.explain("shuffle");
  await textOf(panel.locator("h1")).toMatch(/shuffle.*mixer/);
  await textOf(panel.locator("#page")).toContain("A module, a function or a method is behind a feature");
  await textOf(panel.locator(".fix .added")).toContain(`features = ["shuffle"] } # stands in`);

  await workbench.pick(await workbench.quickFix("shuffle", /Enable.*compiles/));
  await eventually(() => workbench.errorCount()).toBe(0);
  await workbench.open("Cargo.toml");
  await eventually(() => workbench.text()).toContain(`mixer = { path = "mixer", features = ["shuffle"] } # stands in`);
});

test("a new package is offered untried, and added once it is chosen", async () => {
  await workbench.open("orders/src/lib.rs");
  await workbench.explain("short_ids");
  await textOf(panel.locator(".fix")).toMatch(/Untried\..*nothing was downloaded/s);
  expect(readFileSync(path.join(workbench.folder, "orders/Cargo.lock"), "utf8")).not.toContain("short-ids");

  await workbench.pick(await workbench.quickFix("short_ids", /Add.*downloads it/));
  await page.locator(".tab.dirty", { hasText: "Cargo.toml" }).click();
  await eventually(() => workbench.text()).toContain(`short-ids = "1.4.2"`);
});
