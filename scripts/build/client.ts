import { bundle } from "./output";

export async function build(): Promise<void> {
  await Promise.all([
    bundle({
      entryPoints: ["client/src/extension.ts", "client/src/session.ts"],
      // The session is a bundle of its own, which a window without Rust never reads.
      external: ["vscode", "./session"],
      // The editor supplies `vscode` only to modules that are loaded with `require`.
      supported: { "dynamic-import": false },
    }),
    bundle({
      entryPoints: [
        { in: "client/src/panel/webview/main.ts", out: "webview/panel" },
        { in: "client/src/panel/styles/panel.css", out: "webview/panel" },
      ],
      platform: "browser",
      format: "iife",
      // The Chromium of the oldest VS Code that package.json allows.
      target: "chrome122",
    }),
  ]);
}
