// Serves a real VS Code to the browser, with the extension installed: `npm run editor [-- FOLDER]`.
import { randomBytes } from "node:crypto";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { ROOT } from "./build/output";
import { packExtension } from "./package/vsix";
import { installExtension, startCodeServer } from "./tools/code-server";
import { runScript } from "./tools/run-script";

runScript(async () => {
  const named = process.argv[2];
  const folder = named ? path.resolve(process.env.INIT_CWD ?? ".", named) : path.join(ROOT, "examples", "playlist");
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  const home = mkdtempSync(path.join(os.tmpdir(), "errata-editor-"));
  try {
    const [vsix, extensions] = [path.join(home, "errata.vsix"), path.join(home, "extensions")];
    await packExtension(vsix);
    installExtension(vsix, extensions);
    // Whoever connects gets a shell, so even on loopback there is a password.
    const password = randomBytes(12).toString("hex");
    // The example is ours. Any other folder gets the editor's usual question about trust.
    const server = await startCodeServer({ home, extensions, password, asksForTrust: named !== undefined });
    const main = path.join(folder, "src", "main.rs");
    console.log(
      `\nOpen      ${server.urlOf(folder, existsSync(main) ? main : undefined)}\nPassword  ${password}\n\nCtrl+C stops the editor.`,
    );
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => void server.stop());
    await server.ended;
  } finally {
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
});
