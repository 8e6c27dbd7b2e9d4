// code-server is VS Code served to a browser. It is large, so it lives in a cache folder, not in node_modules.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { TOOL_CACHE } from "./debian";

const VERSION = "4.100.3";
const PACKAGE = "node_modules/code-server";
const EDITOR = `${PACKAGE}/lib/vscode`;
/** No marketplace is contacted. */
const OFFLINE = { EXTENSIONS_GALLERY: "{}" };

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

/** Installs code-server if it is missing, and returns its entry point. */
export function codeServer(): string {
  const root = path.join(TOOL_CACHE, `code-server-${VERSION}`);
  if (!existsSync(root)) install(root);
  return path.join(root, PACKAGE, "out", "node", "entry.js");
}

/** Its own install scripts download binaries, so they are skipped and the native parts are compiled. */
function install(root: string): void {
  console.error(`Installing code-server ${VERSION} into ${root}. This happens once, and takes a minute or two.`);
  mkdirSync(TOOL_CACHE, { recursive: true });
  const draft = mkdtempSync(`${root}-`);
  try {
    writeFileSync(path.join(draft, "package.json"), '{"private":true}');
    npm(draft, "install", `code-server@${VERSION}`, "--save-exact", "--ignore-scripts");
    npm(path.join(draft, EDITOR), "install", "--omit=dev", "--ignore-scripts");
    npm(path.join(draft, EDITOR), "rebuild", "@vscode/spdlog", "native-watchdog");
    // `npm rebuild` would also run its script, which downloads a tool that nothing here needs.
    npm(path.join(draft, EDITOR, "node_modules", "node-pty"), "exec", "--call", "node-gyp rebuild");
    npm(path.join(draft, EDITOR, "extensions"), "install", "--omit=dev", "--ignore-scripts");
    npm(draft, "rebuild", "argon2");
    if (!existsSync(root)) renameSync(draft, root);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** Keeps code-server out of the user's own configuration and data. */
function commonArguments(home: string, extensions: string, config: object): string[] {
  const file = path.join(home, "code-server.yaml");
  writeFileSync(file, JSON.stringify(config), { mode: 0o600 });
  return [codeServer(), "--config", file, "--user-data-dir", path.join(home, "data"), "--extensions-dir", extensions];
}

export function installExtension(vsix: string, extensions: string): void {
  const home = mkdtempSync(path.join(os.tmpdir(), "errata-install-"));
  try {
    const args = [...commonArguments(home, extensions, { auth: "password" }), "--install-extension", vsix];
    execFileSync(process.execPath, args, { env: serverEnvironment(), stdio: "pipe" });
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

/** Started from an editor's terminal, code-server would hand its work to that editor. */
function serverEnvironment(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  return { ...process.env, VSCODE_IPC_HOOK_CLI: undefined, PORT: undefined, ...OFFLINE, ...extra };
}

export interface CodeServerOptions {
  /** An empty folder for its settings and state. */
  home: string;
  extensions: string;
  /** Null lets anyone on this machine in, which only tests should do. */
  password: string | null;
  asksForTrust: boolean;
  settings?: Record<string, unknown>;
  env?: NodeJS.ProcessEnv;
}

export interface CodeServer {
  pid: number;
  ended: Promise<unknown>;
  urlOf(folder: string, file?: string): string;
  stop(): Promise<void>;
}

/** Listens on a free port of the loopback interface. */
export async function startCodeServer({
  home,
  extensions,
  password,
  asksForTrust,
  settings,
  env,
}: CodeServerOptions): Promise<CodeServer> {
  const user = path.join(home, "data", "User");
  mkdirSync(user, { recursive: true });
  writeFileSync(path.join(user, "settings.json"), JSON.stringify({ "workbench.startupEditor": "none", ...settings }));
  const args = [
    ...commonArguments(home, extensions, password === null ? { auth: "none" } : { auth: "password", password }),
    ...["--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-proxy"],
    ...(asksForTrust ? [] : ["--disable-workspace-trust"]),
  ];
  // In a process group of its own, so that its extension hosts can be ended with it.
  const child = spawn(process.execPath, args, {
    env: serverEnvironment(env),
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const ended = once(child, "exit");
  const pid = child.pid ?? NaN;
  const endGroup = (): void => {
    try {
      process.kill(-pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  process.once("exit", endGroup);
  const host = await new Promise<string>((resolve, reject) => {
    let log = "";
    const read = (chunk: Buffer): void => {
      log = (log + chunk.toString()).slice(-4000);
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (address) resolve(address);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    ended.then(() => reject(new Error(`code-server did not start:\n${log}`)), reject);
  });
  return {
    pid,
    ended,
    urlOf(folder, file) {
      const query = new URLSearchParams({ folder });
      // Without the host in its URI, the file opens but belongs to no extension.
      if (file) query.set("payload", JSON.stringify([["openFile", `vscode-remote://${host}${encodeURI(file)}`]]));
      return `http://${host}/?${query.toString().replaceAll("+", "%20")}`;
    },
    async stop() {
      process.off("exit", endGroup);
      endGroup();
      await ended;
    },
  };
}
