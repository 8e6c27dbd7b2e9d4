import { existsSync } from "node:fs";
import path from "node:path";
import { chromium, type BrowserContextOptions } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** A notification hides itself after ten seconds or so, which one step of a test may take on a busy machine. */
const KEEP_NOTIFICATIONS = `{
  const start = setTimeout;
  window.setTimeout = (run, delay, ...args) =>
    delay >= 10000 && String(run).includes(".sticky") ? 0 : start(run, delay, ...args);
}`;

/** With a profile on disk, the browser keeps the editor's compiled code from one window to the next. */
export async function openBrowser(profile: string, options: BrowserContextOptions) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const executablePath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
  if (!executablePath)
    throw new Error("The editor tests need `chromium` on the PATH. Install it, then run them again.");
  const permissions = ["clipboard-read", "clipboard-write"];
  const browser = await chromium.launchPersistentContext(profile, {
    executablePath,
    args: QUIET,
    permissions,
    ...options,
  });
  const page = browser.pages()[0] ?? (await browser.newPage());
  // Drawn without a GPU, one spinning icon keeps a core busy.
  page.on("load", () => void page.addStyleTag({ content: "* { animation: none !important; }" }).catch(() => undefined));
  await page.addInitScript(KEEP_NOTIFICATIONS);
  page.on("dialog", (dialog) => void dialog.accept());
  return page;
}
