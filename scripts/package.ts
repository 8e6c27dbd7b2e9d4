// Builds everything and packs the extension: `npm run package`. With --no-build it packs dist/ as it is.
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./build/output";
import { VSIX, packExtension } from "./package/vsix";
import { runScript } from "./tools/run-script";

runScript(async () => {
  if (!process.argv.includes("--no-build")) {
    execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], { cwd: ROOT, stdio: "inherit" });
  }
  await packExtension(VSIX);
  console.log(`Packed ${path.relative(process.cwd(), VSIX)} (${(statSync(VSIX).size / 1e6).toFixed(2)} MB).`);
});
