import { readFileSync } from "node:fs";
import path from "node:path";
import type { Locator } from "playwright-core";
import { afterAll, afterEach, expect, inject } from "vitest";
import { PATIENCE_MS, Workbench, type WorkbenchOptions } from "./workbench";

const ROOT = path.join(__dirname, "..", "..", "..");

/** One editor for all the tests of a file, which run in order. A failure leaves a screenshot in test-results/. */
export async function startWorkbench(options: Partial<WorkbenchOptions> & Pick<WorkbenchOptions, "files">) {
  const workbench = await Workbench.start({ extensions: inject("extensions"), ...options });
  afterEach(async ({ task }) => {
    if (task.result?.state !== "fail") return;
    await workbench.page.screenshot({ path: path.join(ROOT, "test-results", `${task.name.replace(/\W+/g, "-")}.png`) });
  });
  afterAll(() => workbench.stop());
  return workbench;
}

export function eventually<T>(read: () => T | Promise<T>) {
  return expect.poll(read, { timeout: PATIENCE_MS, interval: 100 });
}

export function textOf(locator: Locator) {
  return eventually(async () => (await locator.allInnerTexts()).join("\n").replaceAll("\u00a0", " "));
}

export function exampleCrate() {
  const read = (name: string) => readFileSync(path.join(ROOT, "examples", "playlist", name), "utf8");
  return { "Cargo.toml": read("Cargo.toml"), "src/main.rs": read("src/main.rs") };
}

export function manifest(name: string) {
  return `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n\n[workspace]\n`;
}
