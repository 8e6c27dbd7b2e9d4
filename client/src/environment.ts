import * as vscode from "vscode";
import type { ClientNotifications } from "../../protocol/messages";

export function currentEnvironment(): ClientNotifications["errata/environment"] {
  return {
    trusted: vscode.workspace.isTrusted,
    // Undefined also when the extension is installed but disabled.
    rustAnalyzer: vscode.extensions.getExtension("rust-lang.rust-analyzer") !== undefined,
  };
}
