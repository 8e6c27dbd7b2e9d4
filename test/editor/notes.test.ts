import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";
import { COMMON_CRATE, COMMON_ERRORS } from "./support/common-errors";
import { hoverNote, noteAt, notesIn } from "./support/notes";
import { withRustAnalyzer } from "./support/rust-analyzer/install";
import { eventually, startWorkbench, textOf } from "./support/suite";

/** Errata only asks whether Error Lens is installed and switched on, so a manifest stands in for it. */
function withErrorLens(extensions: string) {
  const folder = path.join(extensions, "usernamehw.errorlens-0.0.0");
  const manifest = { publisher: "usernamehw", name: "errorlens", version: "0.0.0", engines: { vscode: "*" } };
  mkdirSync(folder);
  writeFileSync(path.join(folder, "package.json"), JSON.stringify({ ...manifest, extensionKind: ["workspace"] }));
  return extensions;
}

const workbench = await startWorkbench({
  extensions: withErrorLens(await withRustAnalyzer(inject("extensions"))),
  files: COMMON_CRATE,
  open: "src/main.rs",
  screen: { width: 1400, height: 850 },
  settings: {
    "editor.minimap.enabled": true,
    "workbench.welcomePage.walkthroughs.openOnInstall": true,
    "rust-analyzer.cargo.features": ["text"],
    "errorLens.enabled": false,
  },
});
const { page, panel } = workbench;

async function expectSentenceAndFix(code: keyof typeof COMMON_ERRORS) {
  await eventually(() => noteAt(workbench, COMMON_ERRORS[code])).toMatchObject({
    text: expect.stringMatching(/^.{20,} (Fix|Guess): .{10,}$/),
    isInView: true,
  });
}

/** A note's hover has the whole sentence, and the compiler's labels above it only if the error reaches the line's end. */
async function wholeHover(code: keyof typeof COMMON_ERRORS) {
  const hover = await hoverNote(workbench, COMMON_ERRORS[code], `Errata · Explain ${code}`);
  expect(await hover.innerText()).toMatch(new RegExp(`^\\s*${code} · .*\\s+Fix \\(`));
  const hiddenHeight = await hover
    .locator(".monaco-hover-content")
    .evaluate((box) => box.scrollHeight - box.clientHeight);
  expect(hiddenHeight).toBeLessThanOrEqual(1);
  return hover;
}

// One test, since a window beside rust-analyzer takes longer to open than any of these steps.
test("beside rust-analyzer, the ten commonest errors show their sentence and fix without scrolling", async () => {
  // A first install shows the walkthrough.
  const walkthrough = page.locator(".tab", { hasText: /Welcome|Walkthrough/ });
  await page.getByText("Get started with Errata").last().waitFor();
  await walkthrough.click({ button: "middle" });

  const { E0106, ...inMain } = COMMON_ERRORS;
  for (const code of Object.keys(inMain)) await expectSentenceAndFix(code as keyof typeof inMain);
  expect(await notesIn(workbench)).toHaveLength(9);
  expect(await noteAt(workbench, inMain.E0308)).toMatchObject({ place: "above" });

  // The squiggle is rust-analyzer's. Both correct the name, which the light bulb lists once, before Explain.
  await workbench.hover("scores.", "Click for full compiler diagnostic");
  await workbench.quickFix("totl", /Explain E0425/);
  const rows = await page.locator(".action-widget .monaco-list-row.action").allInnerTexts();
  expect(rows.filter((row) => /similar name exists|Change `totl`/.test(row))).toHaveLength(1);
  expect(rows.at(-1)).toMatch(/Explain E0425/);
  await page.keyboard.press("Escape");

  // The fix in a note's hover is a link that applies it.
  await (await wholeHover("E0382")).locator('a[data-href^="command:errata.applyFix"]').click();
  await eventually(() => workbench.text()).toMatch(/greet\((&name|name\.clone\(\))\);/);
  await eventually(() => noteAt(workbench, inMain.E0382)).toBeUndefined();

  // The panel stays on its error while a half-typed line hides it.
  await workbench.explain("totl");
  await textOf(panel.locator(".error-code")).toBe("E0425");
  await page.keyboard.press("Home");
  await page.keyboard.type("let (", { delay: 20 });
  await workbench.save();
  await textOf(panel.locator(".notice")).toMatch(/Another error stops the compiler first/);
  expect(await panel.locator(".error-code").innerText()).toBe("E0425");
  await page.locator(".tab", { hasText: "Errata" }).click({ button: "middle" });

  // This fix can only be confirmed with rust-analyzer's features.
  await workbench.open("src/bin/lifetime.rs");
  await expectSentenceAndFix("E0106");

  // A note goes while its line is typed in, makes way for Error Lens, and can be turned off.
  await workbench.click("longer(a");
  await page.keyboard.press("End");
  await page.keyboard.type(" ");
  await eventually(() => noteAt(workbench, E0106)).toBeUndefined();
  await page.keyboard.press("ArrowDown");
  await expectSentenceAndFix("E0106");
  expect(await noteAt(workbench, E0106)).toMatchObject({ place: "end" });
  workbench.configure({ "errorLens.enabled": true });
  await eventually(() => notesIn(workbench)).toMatchObject([{ place: "above" }]);
  workbench.configure({ "errata.notes": "off" });
  await eventually(() => notesIn(workbench)).toEqual([]);

  // Once rust-analyzer stops, the errors are Errata's.
  await workbench.run("rust-analyzer: Stop server");
  await workbench.run("Errata: Check Now");
  await textOf(workbench.status).toMatch(/Errata: \d+ errors?/);
  expect(await page.locator(".statusbar-item", { hasText: "Errata" }).count()).toBe(1);
  const hover = await workbench.hover("-> &str", /missing lifetime specifier/);
  expect(await hover.innerText()).not.toContain("Click for full");
});
