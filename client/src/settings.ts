import os from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import type { RustAnalyzer } from "./rust-analyzer/presence";
import { withVariables } from "./rust-analyzer/variables";

/** The parts of rust-analyzer's settings that shape its check. */
const INHERITED = ["cargo", "check", "checkOnSave", "cfg"];

/** What the server reads. A `check` setting is left out unless it is given, so that rust-analyzer's can stand in. */
export function settingsForServer(rustAnalyzer: RustAnalyzer): object {
  const own = vscode.workspace.getConfiguration();
  const errata = own.get<{ check?: object }>("errata");
  const isGiven = ([key]: [string, unknown]): boolean => {
    const { globalValue, workspaceValue, defaultValue } = own.inspect(`errata.check.${key}`) ?? {};
    const isDefault = JSON.stringify(own.get(`errata.check.${key}`)) === JSON.stringify(defaultValue);
    return !isDefault || globalValue !== undefined || workspaceValue !== undefined;
  };
  const check = Object.fromEntries(Object.entries(errata?.check ?? {}).filter(isGiven));
  const inherits = rustAnalyzer.isInstalled && vscode.workspace.isTrusted;
  return { errata: { ...errata, check }, "rust-analyzer": inherits ? rustAnalyzerSettings() : undefined };
}

export function affectsServer(change: vscode.ConfigurationChangeEvent): boolean {
  return change.affectsConfiguration("errata") || change.affectsConfiguration("rust-analyzer");
}

function rustAnalyzerSettings(): object {
  const settings = vscode.workspace.getConfiguration("rust-analyzer");
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
  const variables = new Map([
    ["workspaceFolder", folder],
    ["workspaceFolderBasename", folder && path.basename(folder)],
    ["userHome", os.homedir()],
    ["cwd", process.cwd()],
    ["pathSeparator", path.sep],
  ]);
  const known = (name: string): string | undefined => variables.get(name);
  // Only the server's own environment may name other variables.
  const knownOrSet = (name: string): string | undefined =>
    name.startsWith("env:") ? (process.env[name.slice("env:".length)] ?? "") : known(name);
  return {
    ...Object.fromEntries(INHERITED.map((group) => [group, withVariables(settings.get(group), known)])),
    server: { extraEnv: withVariables(settings.get("server.extraEnv"), knownOrSet) },
  };
}
