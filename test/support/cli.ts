import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { temporaryFolder } from "./project";
import { ERRATA, WITHOUT_CERTIFICATES } from "./built";

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
}

/** Runs the built command. Unless `env` names a cache, each run gets an empty one. */
export function errata(args: string[], { cwd = os.tmpdir(), env = {}, input }: RunOptions = {}) {
  if (!existsSync(ERRATA)) throw new Error(`${path.basename(ERRATA)} is not built. Run \`npm run build\`.`);
  const cache = env.ERRATA_CACHE_DIR ?? temporaryFolder();
  const child = spawn(process.execPath, [ERRATA, ...args], {
    cwd,
    env: { ...process.env, ...WITHOUT_CERTIFICATES, ...env, ERRATA_CACHE_DIR: cache },
  });
  const [stdout, stderr]: Buffer[][] = [[], []];
  child.stdout.on("data", (chunk) => stdout.push(chunk));
  child.stderr.on("data", (chunk) => stderr.push(chunk));
  child.stdin.on("error", () => undefined).end(input);
  return new Promise<{
    exitCode: number | null;
    stdout: string;
    stderr: string;
    json: () => ReturnType<typeof JSON.parse>;
  }>((resolve, reject) => {
    child.on("error", reject).on("close", (exitCode) => {
      const text = Buffer.concat(stdout).toString();
      resolve({ exitCode, stdout: text, stderr: Buffer.concat(stderr).toString(), json: () => JSON.parse(text) });
    });
  });
}
