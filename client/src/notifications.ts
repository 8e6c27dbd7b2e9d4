import * as vscode from "vscode";
import { reasonOf, withoutLinks } from "./workbench-text";

const SHOW = {
  error: vscode.window.showErrorMessage,
  warning: vscode.window.showWarningMessage,
  information: vscode.window.showInformationMessage,
};

/** Every notification goes through here. Resolves with the chosen action. */
export async function notify(
  level: keyof typeof SHOW,
  text: string,
  ...actions: string[]
): Promise<string | undefined> {
  return SHOW[level](withoutLinks(text), ...actions);
}

/** Runs something that the user asked for, and tells them why if it fails. */
export async function reportingFailure(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof vscode.CancellationError)) void notify("error", reasonOf(error));
  }
}
