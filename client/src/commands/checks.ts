import * as vscode from "vscode";
import { hasServerHover } from "../documents";
import { currentEditor } from "../locations";
import { mention, notify } from "../notifications";
import type { Server } from "../server";
import { counted } from "../workbench-text";

/** The status bar shows the progress, and cancels it. */
export async function checkNow(server: Server): Promise<void> {
  const document = currentEditor()?.document;
  const uri = document && hasServerHover(document) ? document.uri.toString() : undefined;
  const { errors, warnings } = await server.request("errata/check", { uri });
  mention(`Errata: ${counted(errors, "error")}, ${counted(warnings, "warning")}`);
}

export async function clearCaches(server: Server): Promise<void> {
  const { freedBytes } = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: "Errata: clearing caches" },
    () => server.request("errata/clearCaches", {}),
  );
  void notify("information", `Errata cleared its caches and freed ${(freedBytes / 2 ** 20).toFixed(1)} MB.`);
}
