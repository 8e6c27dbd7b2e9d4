import { expect, test } from "vitest";
import { STORY_CRATE } from "./support/story-crate";
import { eventually, startWorkbench, textOf } from "./support/suite";

const workbench = await startWorkbench({ files: STORY_CRATE, open: "src/bin/borrows.rs" });
const { page, panel } = workbench;
const code = panel.locator(".error-code");
const cursor = page.locator('[id="status.editor.selection"]');
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

/** The numbers that the editor shows after the steps' lines. One inside the code does not count. */
function stepMarks() {
  return workbench.editor
    .locator('.view-line span[class*="TextEditorDecorationType"]')
    .evaluateAll((spans) =>
      spans
        .filter((span) => !span.nextSibling?.textContent)
        .flatMap((span) => /(?<=^"\s)\d+(?:\s✕)?(?=\s"$)/.exec(getComputedStyle(span, "::after").content) ?? []),
    )
    .then((marks) => marks.map((mark) => mark.replace(/\s/, " ")).sort());
}

test("ownership: numbered steps on the user's lines, a lane for each borrow, and the conflict in words", async () => {
  await workbench.explain("sort");
  await textOf(code).toBe("E0502");
  const steps = await panel.locator(".note.step").allInnerTexts();
  expect(steps.map((step) => Number(/\d+/.exec(step)))).toEqual(steps.map((_, index) => index + 1));
  expect(steps.filter((step) => step.includes("Rejected"))).toEqual([expect.stringMatching(/queue.*line 4/s)]);
  await textOf(panel.locator(".timeline mark.conflict")).toContain("queue");
  await textOf(panel.locator(".timeline .key.shared")).toContain("head");
  const conflict = steps.findIndex((step) => step.includes("Rejected"));
  await eventually(stepMarks).toEqual(steps.map((_, index) => `${index + 1}${index === conflict ? " ✕" : ""}`));

  // A step goes to its line, by mouse and by keyboard.
  await panel.locator(".note.step").last().click();
  await textOf(cursor).toMatch(/Ln 5,/);
  await panel.locator(".note.conflict").press("Enter");
  await textOf(cursor).toMatch(/Ln 4,/);

  // Closing the panel takes the steps out of the editor.
  await page.locator(".tab", { hasText: "Errata" }).click({ button: "middle" });
  await eventually(stepMarks).toEqual([]);
});

test("the panel follows the cursor until it is pinned", async () => {
  await workbench.explain("sort");
  await textOf(code).toBe("E0502");
  await workbench.click("(guest);");
  await textOf(code).toBe("E0382");
  await textOf(panel.locator("#problem")).toMatch(/loop/);

  await panel.getByRole("button", { name: "Pin" }).click();
  await textOf(panel.locator(".mode")).toMatch(/Pinned/);
  await workbench.click("sort");
  // The light bulb takes longer to come than following does.
  await workbench.quickFix("queue.s", /Explain E0502/);
  await page.keyboard.press("Escape");
  expect(await code.innerText()).toBe("E0382");

  await workbench.run("Errata: Follow the Cursor in the Panel");
  await textOf(code).toBe("E0502");
});

test("two types line up with only their difference marked, and a missing trait has its chain", async () => {
  await workbench.open("src/bin/types.rs");
  await workbench.explain("scores();");
  await textOf(panel.locator(".types mark")).toBe("u64\nu32");
  const [expected, found] = await Promise.all(
    (await panel.locator(".types mark").all()).map((mark) => mark.boundingBox()),
  );
  expect(found!.x).toBe(expected!.x);
  expect(found!.y).toBeGreaterThan(expected!.y);
  expect(await panel.locator("#problem .note").count()).toBe(2);

  // The chain ends at the type that lacks the trait, and others that have it are listed.
  await workbench.open("src/bin/traits.rs");
  await workbench.explain("Some(Ticket)");
  await panel.getByText("The chain of traits").click();
  await textOf(panel.locator(".chain li").first()).toMatch(/show/);
  await textOf(panel.locator(".chain li.conflict")).toMatch(/Ticket.*Debug/);
  await workbench.click("true");
  await textOf(panel.locator(".implementors")).toContain("Duration");
});

test("Check shows the compiler's output, which stays with the scroll position through a refresh", async () => {
  await workbench.open("src/bin/traits.rs");
  await workbench.explain("true");
  await textOf(panel.locator(".implementors")).toContain("Duration");
  await panel.locator(".trying").waitFor({ state: "detached" });
  const example = panel.locator("#explanation .example.fail").first();
  await example.getByRole("button", { name: "Check" }).click();
  await textOf(example.locator(".outcome .output")).toContain("error[E0277]");
  const place = () => example.evaluate((element) => Math.round(element.getBoundingClientRect().top));
  const before = await place();

  await workbench.click("true");
  await page.keyboard.press("Control+Home");
  await page.keyboard.press("Enter");
  await workbench.save();
  await eventually(() => panel.locator("#heading .place").textContent()).toBe("traits.rs:12");
  expect(await example.locator(".outcome .output").innerText()).toContain("error[E0277]");
  expect(Math.abs((await place()) - before)).toBeLessThanOrEqual(1);
});

test("hidden lines show on request, Copy takes what is shown, and hovers work in a scratch file", async () => {
  await workbench.lookUp("E0038");
  await textOf(code).toBe("E0038");
  const example = panel.locator("#explanation .example", { has: panel.locator(".folded") }).first();
  const hidden = example.locator(".folded").first();
  const copy = example.getByRole("button", { name: /^Cop/ });
  const hiddenText = (await hidden.textContent())!.trim();
  expect(await hidden.isVisible()).toBe(false);
  await copy.click();
  await eventually(clipboard).toContain((await example.locator(".row:not(.folded)").first().textContent())!.trim());
  expect(await clipboard()).not.toContain(hiddenText);

  await example.getByRole("button", { name: "Hidden lines" }).click();
  await hidden.waitFor();
  await copy.click();
  await eventually(clipboard).toContain(hiddenText);

  await workbench.lookUp("E0384");
  await textOf(code).toBe("E0384");
  await panel
    .locator("#explanation .example.fail")
    .first()
    .getByRole("button", { name: "Open as scratch file" })
    .click();
  await textOf(workbench.editor.locator(".tab.active")).toMatch(/E0384/i);
  await workbench.hover("= 5", /E0384/);
});
