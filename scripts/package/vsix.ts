import { existsSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { createVSIX } from "@vscode/vsce";
import { name, version } from "../../package.json";
import { build as writeNotices } from "../build/notices";
import { DIST, ROOT } from "../build/output";

export const VSIX = path.join(ROOT, `${name}-${version}.vsix`);
const LARGEST_BYTES = 3_000_000;

/** Packs dist/ as it is. .vscodeignore lists what goes in. */
export async function packExtension(vsix: string): Promise<void> {
  const missing = ["extension.js", "server.js", "registry"].find((file) => !existsSync(path.join(DIST, file)));
  if (missing) throw new Error(`dist/${missing} is missing. Run \`npm run build\` first.`);
  await writeNotices();
  await createVSIX({
    cwd: ROOT,
    packagePath: vsix,
    dependencies: false,
    allowMissingRepository: true,
    // The project's README has relative links and images, which an extension's page cannot show.
    readmePath: "client/README.md",
  });
  const { size } = statSync(vsix);
  if (size <= LARGEST_BYTES) return;
  rmSync(vsix);
  throw new Error(`The .vsix came to ${size} bytes, over the limit of ${LARGEST_BYTES}. See what grew in dist/.`);
}
