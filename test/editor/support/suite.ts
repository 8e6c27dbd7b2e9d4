import path from "node:path";
import type { Locator } from "playwright-core";
import { afterAll, afterEach, beforeEach, expect, inject } from "vitest";
import { ROOT } from "../../../scripts/build/output";
import { PATIENCE_MS, Workbench, type WorkbenchOptions } from "./workbench";

/** Each test of the file gets a new window on a new workspace. A failure leaves a screenshot in test-results/. */
export async function startWorkbench(options: Partial<WorkbenchOptions> & Pick<WorkbenchOptions, "files">) {
  const workbench = await Workbench.start({ extensions: inject("extensions"), ...options });
  beforeEach(() => workbench.openWindow());
  afterEach(async ({ task }) => {
    const picture = path.join(ROOT, "test-results", `${task.name.replace(/\W+/g, "-")}.png`);
    try {
      if (task.result?.state === "fail") await workbench.page.screenshot({ path: picture });
    } finally {
      await workbench.closeWindow();
    }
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
