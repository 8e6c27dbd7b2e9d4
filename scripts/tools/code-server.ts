// Runs code-server, which is VS Code served to a browser.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { editorProgram } from "./editor-program";

/** No marketplace is contacted. */
const OFFLINE = { EXTENSIONS_GALLERY: "{}" };

/** Keeps code-server out of the user's own configuration and data. */
function commonArguments(home: string, extensions: string, config: object): string[] {
  const file = path.join(home, "code-server.yaml");
  writeFileSync(file, JSON.stringify(config), { mode: 0o600 });
  return ["--config", file, "--user-data-dir", path.join(home, "data"), "--extensions-dir", extensions];
}

export function installExtension(vsix: string, extensions: string): void {
  const home = mkdtempSync(path.join(os.tmpdir(), "errata-install-"));
  try {
    const args = [...commonArguments(home, extensions, { auth: "password" }), "--install-extension", vsix];
    const { node, entry } = editorProgram();
    execFileSync(node, [entry, ...args], { env: serverEnvironment(), stdio: "pipe" });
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
  // Some settings are read only from the machine's file.
  for (const folder of ["User", "Machine"].map((scope) => path.join(home, "data", scope))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      path.join(folder, "settings.json"),
      JSON.stringify({ "workbench.startupEditor": "none", ...settings }),
    );
  }
  const args = [
    ...commonArguments(home, extensions, password === null ? { auth: "none" } : { auth: "password", password }),
    ...["--bind-addr", "127.0.0.1:0", "--disable-telemetry", "--disable-update-check", "--disable-proxy"],
    ...(asksForTrust ? [] : ["--disable-workspace-trust"]),
  ];
  const { node, entry } = editorProgram();
  // In a process group of its own, so that its extension hosts can be ended with it.
  const child = spawn(node, [entry, ...args], {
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
