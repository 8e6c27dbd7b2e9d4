// npm's `prepare` step: builds dist/ after an install, before a pack, and for an install from a git URL.
// Plain JavaScript with no imports from node_modules, since that may not be there yet.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = realpathSync(fileURLToPath(new URL("..", import.meta.url)));
const { env } = process;

function node(...args) {
  // Standard output belongs to `npm pack`, which prints the package's name there.
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * For `npm install --global <git URL>`, npm runs an install in a temporary clone and passes --global
 * on to it by mistake. That links the clone where the package belongs, so the package would be
 * unpacked through the link and then deleted with the clone.
 */
function unlinkTemporaryClone() {
  if (env.npm_config_global !== "true" || !path.basename(root).startsWith("git-clone")) return;
  for (const modules of ["lib/node_modules", "node_modules"]) {
    const place = path.join(env.npm_config_global_prefix, modules, env.npm_package_name);
    if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== root) continue;
    unlinkSync(place);
    mkdirSync(place);
  }
}

unlinkTemporaryClone();
// A global install leaves out the tools that the build needs.
if (!existsSync(path.join(root, "node_modules", "tsx"))) {
  node(
    env.npm_execpath,
    "ci",
    "--global=false",
    "--location=project",
    "--include=dev",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
  );
}
node("--import", "tsx", "scripts/build.ts");
