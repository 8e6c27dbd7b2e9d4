import { setTimeout as pause } from "node:timers/promises";
import type * as vscode from "vscode";
import type { FromWebview, ToWebview } from "./messages";

/** The editor waits 50 ms before it tells a webview to take the focus. */
const FOCUS_DELAY_MS = 60;
/** A webview that is still loading does not answer. */
const LONGEST_WAIT_MS = 2000;

/**
 * When the command palette closes, the editor hands the focus back to the webview that had it, by a late
 * message. A quick pick that opens meanwhile loses the focus to it, and closes. Messages arrive in order,
 * so once the webview has answered a later one, that is over.
 */
export async function focusSettled(webview: vscode.Webview): Promise<void> {
  await pause(FOCUS_DELAY_MS);
  await new Promise<void>((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      listener.dispose();
      resolve();
    };
    const timer = setTimeout(finish, LONGEST_WAIT_MS);
    const listener = webview.onDidReceiveMessage(({ type }: FromWebview) => type === "pong" && finish());
    void webview.postMessage({ type: "ping" } satisfies ToWebview);
  });
}
