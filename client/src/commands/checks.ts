import { hasServerHover } from "../documents";
import { currentEditor } from "../locations";
import { notify } from "../notifications";
import type { Server } from "../server";
import type { StatusBar } from "../status-bar";
import { counted } from "../workbench-text";

/** The status bar shows the progress, and cancels it. */
export async function checkNow(server: Server, status: StatusBar): Promise<void> {
  const document = currentEditor()?.document;
  const uri = document && hasServerHover(document) ? document.uri.toString() : undefined;
  const { errors, warnings, notice } = await server.request("errata/check", { uri });
  status.mention(`${counted(errors, "error")}, ${counted(warnings, "warning")}`);
  if (notice) void notify("warning", notice);
}

export async function clearCaches(server: Server, status: StatusBar): Promise<void> {
  status.mention("clearing caches");
  const { freedBytes } = await server.request("errata/clearCaches", {});
  status.mention("caches cleared");
  void notify("information", `Errata cleared its caches and freed ${(freedBytes / 2 ** 20).toFixed(1)} MB.`);
}
