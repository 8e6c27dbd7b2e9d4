import { expect, test } from "vitest";
import { eventually, textOf } from "./suite";
import type { Workbench } from "./workbench";

export const PANEL_LINK = 'a[data-href^="command:errata.openPage"]';

/** What a new user does with the example crate. It must go the same way with and without rust-analyzer. */
export function testFirstSteps(workbench: Workbench) {
  const { page, panel } = workbench;

  test("one squiggle and one hover with a confirmed fix lead to the panel, and on to the lookup", async () => {
    await workbench.squiggles.first().waitFor({ state: "attached" });
    const hover = await workbench.hover("push", /compiles/i);
    expect(await hover.locator(PANEL_LINK).count()).toBe(1);
    expect(await hover.innerText()).toMatch(/E0502/);
    expect(await workbench.errorCount()).toBe(1);
    expect(await workbench.squiggles.count()).toBe(1);

    // The panel has the user's error before the explanation.
    await (await workbench.hover("push", /E0502/)).locator(PANEL_LINK).click();
    await textOf(panel.locator("h1")).toMatch(/Cannot borrow songs as mutable/);
    await textOf(panel.locator("h2")).toMatch(/^Fixes.*Usual causes\nExplanation$/s);
    await textOf(panel.locator(".timeline .source")).toContain("let opener = &songs[0];");

    // The palette lists the file's error first, and looks up another code in the same panel.
    await workbench.run("Errata: Look Up Error Code");
    await textOf(workbench.choices.first()).toMatch(/E0502.*cannot borrow/s);
    await page.keyboard.type("382");
    await page.keyboard.press("Enter");
    await textOf(panel.locator(".error-code")).toBe("E0382");
    await textOf(panel.locator("#explanation")).toMatch(/moved/);
    expect(await page.locator(".tab", { hasText: "Errata" }).count()).toBe(1);
  });

  test("a quick fix says that it compiles, and the error goes", async () => {
    await workbench.squiggles.first().waitFor({ state: "attached" });
    const before = await workbench.text();
    await workbench.pick(await workbench.quickFix("push", /compiles/i));
    await eventually(() => workbench.text()).not.toBe(before);
    await workbench.save();
    await eventually(() => workbench.errorCount()).toBe(0);
    await eventually(() => workbench.squiggles.count()).toBe(0);
  });
}
