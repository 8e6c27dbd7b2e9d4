import * as vscode from "vscode";

const SHOWN = "walkthroughShown";
const LISTED_AFTER_MS = 1000;

/** The editor does this by itself only for an extension that is installed while the window is open, and not always then. */
export async function showWalkthroughOnce({ globalState, extension }: vscode.ExtensionContext): Promise<void> {
  if (globalState.get(SHOWN)) return;
  globalState.setKeysForSync([SHOWN]);
  await globalState.update(SHOWN, true);
  if (vscode.workspace.getConfiguration("workbench.welcomePage").get("walkthroughs.openOnInstall") === false) return;
  const id = `${extension.id}#start`;
  // This only makes the editor list the walkthroughs. Asked for one that it has not listed, a new profile opens its own.
  await vscode.commands.executeCommand("welcome.markStepIncomplete", `${id}#hover`).then(undefined, () => undefined);
  await new Promise((resolve) => setTimeout(resolve, LISTED_AFTER_MS));
  const toSide = vscode.window.visibleTextEditors.length > 0;
  await vscode.commands.executeCommand("workbench.action.openWalkthrough", id, toSide);
}
