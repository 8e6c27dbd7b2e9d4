import * as vscode from "vscode";
import type { RepairPreview } from "../../../protocol/messages";
import { PREVIEW_SCHEME } from "../contributions";
import { isRustFile } from "../documents";
import { currentEditor } from "../locations";
import { notify, reportingFailure } from "../notifications";
import type { Server } from "../server";
import type { StatusBar } from "../status-bar";
import { counted } from "../workbench-text";

const PREVIEW_TITLE = "Errata's repair";
const NAMED_ERRORS = 3;

/** "Fix Errors in File": searches for a repair, shows it as a diff, and applies it only when asked. */
export class FileRepair {
  private readonly texts = new Map<string, string>();
  private readonly provider = vscode.workspace.registerTextDocumentContentProvider(PREVIEW_SCHEME, {
    provideTextDocumentContent: (uri) => this.texts.get(uri.toString()),
  });
  private shown: RepairPreview | undefined;
  /** Keeps each preview's URIs apart, since the editor caches their text. */
  private previews = 0;

  constructor(
    private readonly server: Server,
    private readonly status: StatusBar,
  ) {}

  async preview(): Promise<void> {
    const document = currentEditor()?.document;
    if (!document || !isRustFile(document))
      throw new Error("Open a Rust file that is saved on disk, then run this command again.");
    const repair = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: "Errata is trying fixes", cancellable: true },
      (_progress, token) => this.server.request("errata/fixFile", { uri: document.uri.toString() }, token),
    );
    if (repair.id === null) {
      const text =
        repair.remaining.length > 0 ? `Errata found no safe fix. ${outcomeOf(repair)}` : "This file has no errors.";
      return void notify("information", text);
    }
    await this.close();
    this.shown = repair;
    await this.showDiff(repair);
    void reportingFailure(() => this.ask(repair));
  }

  /** Shows one of the panel's fixes in full. */
  async previewFix(id: string): Promise<void> {
    const files = await this.server.request("errata/fixPreview", { id });
    await this.close();
    this.shown = { id, files, compiles: false, fixes: [], guesses: [], remaining: [] };
    await this.showDiff(this.shown);
  }

  async apply(): Promise<void> {
    const repair = this.shown;
    if (!repair?.id) throw new Error('This preview is out of date. Run "Errata: Fix Errors in File" again.');
    await this.close();
    await this.server.applyFix(repair.id);
    this.status.mention(`applied ${counted(Math.max(1, repair.fixes.length), "fix", "fixes")}`);
  }

  dispose(): void {
    this.provider.dispose();
  }

  private async ask(repair: RepairPreview): Promise<void> {
    const fixes = repair.fixes.map(({ title, cost }) => (cost ? `${title} (${cost})` : title)).join("; ");
    const text = `${counted(repair.fixes.length, "fix", "fixes")}: ${fixes}. ${outcomeOf(repair)}`;
    const answer = await notify("information", text, "Apply", "Discard");
    if (this.shown !== repair) return;
    if (answer === "Apply") await this.apply();
    if (answer === "Discard") await this.close();
  }

  private async showDiff({ files }: RepairPreview): Promise<void> {
    this.previews++;
    const sides = files.map(({ uri, before, after }) => {
      const file = vscode.Uri.parse(uri);
      return [file, this.publish(file, "before", before), this.publish(file, "after", after)] as const;
    });
    const [only, ...others] = sides;
    if (only && others.length === 0)
      await vscode.commands.executeCommand("vscode.diff", only[1], only[2], PREVIEW_TITLE);
    else await vscode.commands.executeCommand("vscode.changes", PREVIEW_TITLE, sides);
  }

  private publish(file: vscode.Uri, side: string, text: string): vscode.Uri {
    const uri = file.with({ scheme: PREVIEW_SCHEME, query: `${side}-${this.previews}` });
    this.texts.set(uri.toString(), text);
    return uri;
  }

  private async close(): Promise<void> {
    this.shown = undefined;
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    await vscode.window.tabGroups.close(tabs.filter(({ label }) => label.startsWith(PREVIEW_TITLE)));
    this.texts.clear();
  }
}

function outcomeOf(repair: RepairPreview): string {
  const { length } = repair.guesses;
  const guesses = length > 0 ? `. The light bulb offers ${counted(length, "guess", "guesses")} for you to check.` : "";
  return remainderOf(repair).replace(/\.?$/, guesses || "$&");
}

function remainderOf({ compiles, remaining }: RepairPreview): string {
  if (compiles) return "The crate then compiles.";
  if (remaining.length === 0) return "Errors remain in other files.";
  const more = remaining.length > NAMED_ERRORS ? "; …" : "";
  return `${counted(remaining.length, "error remains", "errors remain")}: ${remaining.slice(0, NAMED_ERRORS).join("; ")}${more}`;
}
