import path from "node:path";
import type { Locator } from "playwright-core";
import { afterAll, afterEach, expect, inject } from "vitest";
import { ROOT } from "../../../scripts/build/output";
import { PATIENCE_MS, Workbench, type WorkbenchOptions } from "./workbench";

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
