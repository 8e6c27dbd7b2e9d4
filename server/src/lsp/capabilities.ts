import { CodeActionKind, TextDocumentSyncKind, type ServerCapabilities } from "vscode-languageserver";
import { AUTHORING_COMMANDS } from "../authoring/commands";
import { ADD_PACKAGE_COMMAND } from "./add-package";
import { SHOW_EXPLANATION_COMMAND } from "./show-explanation";

export const WATCHERS = ["**/*.{rs,md}", "**/Cargo.toml", "**/rust-toolchain*", "**/.cargo/config*"].map(
  (globPattern) => ({ globPattern }),
);

export function capabilities(isVsCode: boolean): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
    hoverProvider: true,
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix], resolveProvider: true },
    definitionProvider: true,
    referencesProvider: true,
    documentSymbolProvider: { label: "Errata" },
    workspaceSymbolProvider: true,
    completionProvider: {},
    codeLensProvider: {},
    executeCommandProvider: {
      commands: [...AUTHORING_COMMANDS, ADD_PACKAGE_COMMAND, ...(isVsCode ? [] : [SHOW_EXPLANATION_COMMAND])],
    },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
