// Takes the pictures in docs/images from a real VS Code: `npx tsx scripts/screenshots.ts`, after a build.
// With --stories it instead writes each story, narrow and in each kind of theme, to test-results/stories.
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { exampleCrate } from "../test/editor/support/projects";
import { STORY_CRATE } from "../test/editor/support/story-crate";
import { Workbench, type WorkbenchOptions } from "../test/editor/support/workbench";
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
  const screen = { width: 1060, height: 720, scale: 1.5 };
  return withWorkbench({ extensions, files: exampleCrate(), open: "src/main.rs", screen }, async (workbench) => {
    // Only the editors: the title bar would show where the folder is.
    const editors = workbench.page.locator(".part.editor");
    const image = (name: string): string => path.join(ROOT, "docs", "images", name);
    const hover = await (await workbench.hover("push", /compiles/)).boundingBox();
    const area = await editors.boundingBox();
    if (!hover || !area) throw new Error("The hover is not on screen.");
    const clip = { ...area, width: hover.x + hover.width + 24, height: hover.y + hover.height + 24 - area.y };
    await workbench.page.screenshot({ path: image("hover.png"), clip });
    await showPage(workbench, "push", "E0502");
    await workbench.panel.locator(".verdict").first().waitFor();
    await editors.screenshot({ path: image("timeline.png") });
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
    await (process.argv.includes("--stories") ? storyImages(extensions) : docImages(extensions));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
