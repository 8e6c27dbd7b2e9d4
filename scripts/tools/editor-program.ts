// code-server is VS Code served to a browser. conda-forge has a current one. npm has an older one that runs on Node 20.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { condaEnvironment, hasMicromamba } from "./conda";
import { cachedTool, toolFolder } from "./tool-cache";

const CURRENT = "4.114.0";
const OLD = "4.100.3";
const ENTRY = path.join("out", "node", "entry.js");

export interface EditorProgram {
  node: string;
  entry: string;
}

/** Installs it if it is missing. `ERRATA_EDITOR=old` chooses the older one. */
export function editorProgram(): EditorProgram {
  if (process.env.ERRATA_EDITOR === "old") return oldEditor();
  const name = `code-server-${CURRENT}`;
  if (!existsSync(toolFolder(name)) && !hasMicromamba()) {
    console.error(`code-server ${CURRENT} needs \`micromamba\` on the PATH, so ${OLD} is used in its place.`);
    return oldEditor();
  }
  const root = condaEnvironment(name, [`code-server=${CURRENT}`]);
  return { node: path.join(root, "bin", "node"), entry: path.join(root, "share", "code-server", ENTRY) };
}

/** Its own install scripts download binaries, so they are skipped and the native parts are compiled. */
function oldEditor(): EditorProgram {
  const installed = path.join("node_modules", "code-server");
  const root = cachedTool(`code-server-${OLD}`, (draft) => {
    const editor = path.join(draft, installed, "lib", "vscode");
    mkdirSync(draft);
    writeFileSync(path.join(draft, "package.json"), '{"private":true}');
    npm(draft, "install", `code-server@${OLD}`, "--save-exact", "--ignore-scripts");
    npm(editor, "install", "--omit=dev", "--ignore-scripts");
    npm(editor, "rebuild", "@vscode/spdlog", "native-watchdog");
    // `npm rebuild` would also run its script, which downloads a tool that nothing here needs.
    npm(path.join(editor, "node_modules", "node-pty"), "exec", "--call", "node-gyp rebuild");
    npm(path.join(editor, "extensions"), "install", "--omit=dev", "--ignore-scripts");
    npm(draft, "rebuild", "argon2");
  });
  return { node: process.execPath, entry: path.join(root, installed, ENTRY) };
}

function npm(cwd: string, ...args: string[]): void {
  // Under `npm run`, these would point the inner npm at this project, or hide why it failed.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|config_loglevel|package_)/.test(name)),
  );
  try {
    execFileSync("npm", [...args, "--no-audit", "--no-fund"], { cwd, env, stdio: "pipe" });
  } catch (error) {
    throw new Error(`Installing code-server needs npm, python3, make and a C++ compiler. ${String(error)}`, {
      cause: error,
    });
  }
}
