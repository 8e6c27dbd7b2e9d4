// Takes the pictures in docs/images from a real VS Code: `npx tsx scripts/screenshots.ts`, after a build.
// With --stories it instead writes each story, narrow and in each kind of theme, to test-results/stories.
// With --changes it takes only the picture of a change, and writes more of them to test-results/changes.
// They are taken beside the stand-in for rust-analyzer's extension, or the real one if RUST_ANALYZER_EXTENSION names its folder.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { CALENDAR, RENAMED_FIELD } from "../test/editor/support/changed-crate";
import { hoverNote } from "../test/editor/support/notes";
import { exampleCrate } from "../test/editor/support/projects";
import { withRustAnalyzer } from "../test/editor/support/rust-analyzer/install";
import { STORY_CRATE } from "../test/editor/support/story-crate";
import { Workbench, type WorkbenchOptions } from "../test/editor/support/workbench";
import { commitAll } from "../test/support/git";
import { ROOT } from "./build/output";
import { packExtension } from "./package/vsix";
import { installExtension } from "./tools/code-server";
import { runScript } from "./tools/run-script";

const BARE_WINDOW = {
  "workbench.activityBar.location": "hidden",
  "breadcrumbs.enabled": false,
  "editor.glyphMargin": false,
  "editor.folding": false,
  "editor.lineNumbersMinChars": 3,
  "editor.occurrencesHighlight": "off",
  "editor.lightbulb.enabled": "off",
  "editor.wordWrap": "on",
  "editor.hover.above": false,
  "rust-analyzer.cachePriming.enable": false,
};
const THEMES = {
  dark: "Default Dark Modern",
  light: "Default Light Modern",
  "high-contrast": "Default High Contrast",
  "high-contrast-light": "Default High Contrast Light",
};
const STORIES = [
  { name: "borrow", file: "src/bin/borrows.rs", word: "sort", code: "E0502" },
  { name: "move", file: "src/bin/borrows.rs", word: "(guest);", code: "E0382" },
  { name: "types", file: "src/bin/types.rs", word: "scores();", code: "E0308" },
  { name: "traits", file: "src/bin/traits.rs", word: "Some(Ticket)", code: "E0277" },
];

async function withWorkbench(options: WorkbenchOptions, use: (workbench: Workbench) => Promise<void>): Promise<void> {
  const workbench = await Workbench.start({ settings: BARE_WINDOW, ...options });
  try {
    await workbench.openWindow();
    await workbench.run("View: Toggle Primary Side Bar Visibility");
    await workbench.page.locator(".part.sidebar").waitFor({ state: "hidden" });
    await workbench.squiggles.first().waitFor({ state: "attached" });
    await use(workbench);
  } finally {
    await workbench.stop();
  }
}

async function showPage(workbench: Workbench, word: string, code: string): Promise<void> {
  await workbench.explain(word);
  await workbench.panel.locator(".error-code", { hasText: code }).waitFor();
  await workbench.panel.locator(".trying").waitFor({ state: "detached" });
}

function docImages(extensions: string): Promise<void> {
  const screen = { width: 1060, height: 800, scale: 1.5 };
  return withWorkbench({ extensions, files: exampleCrate(), open: "src/main.rs", screen }, async (workbench) => {
    // Only the editors: the title bar would show where the folder is.
    const editors = workbench.page.locator(".part.editor");
    const image = (name: string): string => path.join(ROOT, "docs", "images", name);
    const shown = await hoverNote(workbench, "push", /compiles/);
    await shown.getByText("Loading...").waitFor({ state: "hidden" });
    const hover = await shown.boundingBox();
    const area = await editors.boundingBox();
    if (!hover || !area) throw new Error("The hover is not on screen.");
    const clip = { ...area, height: hover.y + hover.height + 24 - area.y };
    await workbench.page.screenshot({ path: image("hover.png"), clip });
    await showPage(workbench, "push", "E0502");
    await workbench.panel.locator(".verdict").first().waitFor();
    await editors.screenshot({ path: image("timeline.png") });
  });
}

function changeImages(extensions: string, all: boolean): Promise<void> {
  const screen = { width: 1060, height: 800, scale: 1.5 };
  const prepare = (folder: string): void => {
    commitAll(folder);
    writeFileSync(path.join(folder, "src", "date.rs"), RENAMED_FIELD);
  };
  return withWorkbench({ extensions, files: CALENDAR, open: "src/main.rs", screen, prepare }, async (workbench) => {
    const { page, panel } = workbench;
    const editors = page.locator(".part.editor");
    const inThemes = async (name: string, show: () => Promise<unknown> = async () => undefined): Promise<void> => {
      for (const kind of all ? (["light", "dark"] as const) : []) {
        workbench.configure({ "workbench.colorTheme": THEMES[kind] });
        await page.locator(`.monaco-workbench.${kind === "dark" ? "vs-dark" : "vs"}`).waitFor();
        await show();
        await editors.screenshot({ path: path.join(ROOT, "test-results", "changes", `${name}-${kind}.png`) });
      }
    };
    await inThemes("hover", () => workbench.leaveHover().then(() => workbench.hover("mon <", /compiles/)));
    await showPage(workbench, "mon <", "E0609");
    await panel.getByRole("button", { name: "Try with tests" }).click();
    await panel.locator(".tests").waitFor();
    await page.locator(".notification-toast").waitFor({ state: "hidden" });
    await panel.locator("html").evaluate((root) => root.scrollTo(0, 0));
    await panel.locator("#heading").scrollIntoViewIfNeeded();
    await editors.screenshot({ path: path.join(ROOT, "docs", "images", "change.png") });
    await panel.getByText("The 6 places").click();
    await inThemes("panel");
    await panel.getByRole("button", { name: "Preview" }).click();
    await inThemes("preview", () => page.locator(".multiDiffEditor .char-insert").first().waitFor());
  });
}

function storyImages(extensions: string): Promise<void> {
  const screen = { width: 720, height: 1000 };
  return withWorkbench({ extensions, files: STORY_CRATE, open: "src/bin/borrows.rs", screen }, async (workbench) => {
    for (const { name, file, word, code } of STORIES) {
      await workbench.open(file);
      await showPage(workbench, word, code);
      for (const [kind, theme] of Object.entries(THEMES)) {
        workbench.configure({ "workbench.colorTheme": theme });
        await workbench.panel.locator(`body[data-vscode-theme-kind="vscode-${kind}"]`).waitFor();
        const file = path.join(ROOT, "test-results", "stories", `${name}-${kind}.png`);
        await workbench.page.locator("iframe.webview").screenshot({ path: file });
      }
    }
  });
}

runScript(async () => {
  const folder = mkdtempSync(path.join(os.tmpdir(), "errata-screenshots-"));
  try {
    const [vsix, extensions] = [path.join(folder, "errata.vsix"), path.join(folder, "extensions")];
    await packExtension(vsix);
    installExtension(vsix, extensions);
    if (process.argv.includes("--stories")) return await storyImages(extensions);
    const onlyChanges = process.argv.includes("--changes");
    const both = await withRustAnalyzer(extensions, process.env.RUST_ANALYZER_EXTENSION);
    if (!onlyChanges) await docImages(both);
    await changeImages(both, onlyChanges);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
