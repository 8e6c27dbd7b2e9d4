// Drives a real VS Code as a user does: with the keyboard and the mouse, reading what is on screen.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Locator, Page } from "playwright-core";
import { startCodeServer, type CodeServer } from "../../../scripts/tools/code-server";
import { WITHOUT_CERTIFICATES } from "../../support/built";
import { openBrowser } from "./browser";
import { descendantsOf, endProcess } from "./processes";
import { CALM_SETTINGS } from "./settings";

export interface WorkbenchOptions {
  extensions: string;
  /** The workspace, by path. */
  files: Record<string, string>;
  open?: string;
  settings?: Record<string, unknown>;
  asksForTrust?: boolean;
  /** Changes the workspace before the editor sees it. */
  prepare?: (folder: string) => void;
  screen?: { width: number; height: number; scale?: number };
}

/** Only ever reached when something is wrong, or the machine is very busy. */
export const PATIENCE_MS = 60_000;
const FIRST_ATTEMPT_MS = 1500;
const CHARACTER_WIDTH = 9;

interface Point {
  x: number;
  y: number;
}

export class Workbench {
  /** The open window's workspace. */
  folder = "";

  private constructor(
    readonly page: Page,
    private readonly options: WorkbenchOptions,
    private readonly home: string,
    private readonly server: CodeServer,
  ) {}

  /** Starts the editor and the browser. There is no window until `openWindow`. */
  static async start(options: WorkbenchOptions) {
    const { extensions, settings, asksForTrust = false, screen } = options;
    const home = realpathSync(mkdtempSync(path.join(os.tmpdir(), "errata-editor-")));
    const env = {
      ...WITHOUT_CERTIFICATES,
      ERRATA_CACHE_DIR: path.join(home, "cache"),
      ERRATA_DATA_DIR: path.join(home, "errata-data"),
      XDG_DATA_HOME: path.join(home, "share"),
    };
    const { scale = 1, ...viewport } = screen ?? { width: 1400, height: 700 };
    const [page, server] = await Promise.all([
      openBrowser(path.join(home, "browser"), { viewport, deviceScaleFactor: scale }),
      startCodeServer({
        home,
        extensions,
        password: null,
        asksForTrust,
        env,
        settings: { ...CALM_SETTINGS, ...settings },
      }),
    ]);
    page.setDefaultTimeout(PATIENCE_MS);
    return new Workbench(page, options, home, server);
  }

  /** A new window on a new copy of the files. The editor keeps its state by folder, so nothing carries over. */
  async openWindow() {
    const { files, open, prepare } = this.options;
    this.folder = path.join(mkdtempSync(path.join(this.home, "w")), "project");
    for (const [name, text] of Object.entries(files)) this.write(name, text);
    prepare?.(this.folder);
    await this.page.goto(this.server.urlOf(this.folder, open && path.join(this.folder, open)));
    await this.page
      .locator(open ? ".view-line" : ".explorer-item")
      .first()
      .waitFor();
  }

  async closeWindow() {
    await this.page.goto("about:blank");
    // The editor keeps a window's extensions running in case it comes back.
    descendantsOf(this.server.pid, /--type=extensionHost/).forEach(endProcess);
  }

  async stop() {
    await this.page.context().close();
    await this.server.stop();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }

  /** Changes a file of the workspace behind the editor's back. */
  write(name: string, text: string) {
    mkdirSync(path.dirname(path.join(this.folder, name)), { recursive: true });
    writeFileSync(path.join(this.folder, name), text);
  }

  /** The group on the left, where the user's files are. */
  get editor() {
    return this.page.locator(".editor-group-container").first();
  }

  get squiggles() {
    return this.editor.locator(".squiggly-error");
  }

  get panel() {
    return this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }

  get choices() {
    return this.page.locator(".quick-input-list .monaco-list-row");
  }

  get notifications() {
    return this.page.locator(".notification-toast");
  }

  get status() {
    return this.page.locator('[id="errata.rust-errata.errata.status"]');
  }

  /** The number of errors in the Problems view. */
  async errorCount() {
    return parseInt(await this.page.locator('[id="status.problems"]').innerText());
  }

  async text() {
    const lines = await this.editor
      .locator(".editor-instance .view-line")
      .evaluateAll((all) => all.map((line) => ({ top: parseFloat(line.style.top), text: line.textContent ?? "" })));
    return lines
      .sort((one, other) => one.top - other.top)
      .map(({ text }) => text.replaceAll("\u00a0", " "))
      .join("\n");
  }

  /** Typing goes to the input only once it has the focus, which a webview may still hold. */
  private async choose(query: string, label: string) {
    const input = this.page.locator(".quick-input-box input");
    const row = this.choices
      .filter({ has: this.page.locator(".label-name").getByText(label, { exact: true }) })
      .first();
    await this.attempt(async (timeout) => {
      if (!(await input.isVisible())) await this.page.keyboard.press("F1");
      await input.fill(query, { timeout });
      await row.waitFor({ timeout });
    });
    await row.click();
  }

  run(command: string) {
    return this.choose(`>${command}`, command);
  }

  async lookUp(query: string) {
    await this.run("Errata: Look Up Error Code");
    await this.page.getByPlaceholder("A code, a lint").fill(query);
    await this.page.keyboard.press("Enter");
  }

  /** Opens the panel on the error at `word`, once it has a squiggle. */
  async explain(word: string) {
    await this.squiggles.first().waitFor({ state: "attached" });
    await this.click(word);
    await this.page.keyboard.press("Control+Alt+X");
  }

  async save() {
    const dirty = this.editor.locator(".tab.active.dirty");
    await dirty.waitFor();
    await this.page.keyboard.press("Control+S");
    await dirty.waitFor({ state: "detached" });
  }

  async reload() {
    // A window that is told to open a file does not restore its other tabs.
    await this.page.evaluate((url) => history.replaceState(null, "", url), this.server.urlOf(this.folder));
    await Promise.all([this.page.waitForEvent("load"), this.run("Developer: Reload Window")]);
  }

  /** Replaces the workspace's settings. The editor does not watch the user's own file here. */
  configure(settings: Record<string, unknown>) {
    this.write(".vscode/settings.json", JSON.stringify(settings));
  }

  /** By its whole path, since code-server's file search needs a binary that is not installed. */
  async open(name: string) {
    await this.leaveHover();
    // A file opens in the group that has the focus, which may be the panel's.
    for (const tab of await this.editor.locator(".tab.active").all()) await tab.click();
    await this.choose(path.join(this.folder, name), path.basename(name));
    await this.editor.locator(`.monaco-editor.focused[data-uri$="/${name}"] .view-line`).first().waitFor();
  }

  /** The middle of the first `word` inside `within`, on screen. */
  async pointAt(word: string, within: Locator = this.editor.locator(".editor-instance .view-line")): Promise<Point> {
    const line = within.filter({ hasText: word }).first();
    const point = await line.evaluate((element, word) => {
      // A note or a squiggle that arrives has the line drawn anew, and the old one is then nowhere.
      if (!element.isConnected) return undefined;
      let offset = element.textContent!.replaceAll("\u00a0", " ").indexOf(word) + Math.floor(word.length / 2);
      const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      while (texts.nextNode() && offset >= texts.currentNode.textContent!.length)
        offset -= texts.currentNode.textContent!.length;
      const range = document.createRange();
      range.setStart(texts.currentNode, offset);
      range.setEnd(texts.currentNode, offset + 1);
      const { x, y, width, height } = range.getBoundingClientRect();
      return { x: x + width / 3, y: y + height / 2 };
    }, word);
    return point ?? this.pointAt(word, within);
  }

  /** A note above a line moves the code when it comes or goes, so this clicks until the cursor is on `word`. */
  async click(word: string) {
    const cursor = this.editor.locator(".editor-instance .monaco-editor.focused .cursor").first();
    const distance = async (timeout: number) => {
      const [at, wanted] = [await cursor.boundingBox({ timeout }), await this.pointAt(word)];
      return at ? Math.hypot(at.x - wanted.x, at.y + at.height / 2 - wanted.y) : Infinity;
    };
    await this.attempt(async (timeout) => {
      await this.leaveHover();
      const { x, y } = await this.pointAt(word);
      await this.page.mouse.click(x, y);
      await this.leaveHover();
      const deadline = Date.now() + timeout;
      while ((await distance(timeout)) > CHARACTER_WIDTH)
        if (Date.now() > deadline) throw new Error(`The click on "${word}" did not put the cursor there.`);
    });
  }

  /** A hover shows what was known when it opened, so this hovers again until it says `expected`. */
  async hover(word: string, expected: string | RegExp) {
    const hover = this.page.locator(".monaco-hover:visible").filter({ hasText: expected });
    await this.attempt(async (timeout) => {
      await this.leaveHover();
      const { x, y } = await this.pointAt(word);
      await this.page.mouse.move(x, y, { steps: 2 });
      await hover.waitFor({ timeout });
    });
    return hover;
  }

  async leaveHover() {
    // The editor takes the very corner for its hidden hover, and then never asks again about the same word.
    await this.page.mouse.move(20, 10);
    await this.editor.locator(".monaco-hover:visible").waitFor({ state: "hidden" });
  }

  /** Opens the light bulb's menu until it offers `expected`, and returns that row. */
  async quickFix(word: string, expected: RegExp) {
    const row = this.page.locator(".action-widget .monaco-list-row.action").filter({ hasText: expected }).first();
    await this.attempt(async (timeout) => {
      await this.page.keyboard.press("Escape");
      await this.click(word);
      await this.page.keyboard.press("Control+.");
      await row.waitFor({ timeout });
    });
    return row;
  }

  /** The menu ignores the mouse until it has moved. */
  async pick(row: Locator) {
    const box = (await row.boundingBox())!;
    await this.page.mouse.move(box.x + 60, box.y + box.height / 2, { steps: 3 });
    await row.click();
  }

  /** The ids of this editor's Errata servers. */
  serverProcesses() {
    return descendantsOf(this.server.pid, /rust-errata[^\0]*\/dist\/server\.js/);
  }

  /** Repeats a gesture whose effect depends on work that the screen does not show, waiting longer each time. */
  async attempt(gesture: (timeout: number) => Promise<unknown>) {
    const deadline = Date.now() + PATIENCE_MS;
    for (let timeout = FIRST_ATTEMPT_MS; ; timeout *= 1.5) {
      try {
        return void (await gesture(timeout));
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }
}
