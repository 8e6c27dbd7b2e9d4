import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { makeScratchDirectory } from "../../../server/src/system/scratch";
import { LspClient, type ServerOptions } from "../../support/lsp-client";
import { writeFiles } from "../../support/rustc";

export interface Row {
  what: string;
  measured: string;
  /** Absent for a figure that is only reported. */
  target?: { text: string; met: boolean };
}

export function percentile(values: readonly number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))]!;
}

export const median = (values: readonly number[]) => percentile(values, 0.5);

export function ratioRow(what: string, milliseconds: number, baseline: number, limit?: number): Row {
  const ratio = milliseconds / baseline;
  const measured = `${ratio.toFixed(2)} (${milliseconds.toFixed(1)} ms / ${baseline.toFixed(1)} ms)`;
  return { what, measured, target: limit === undefined ? undefined : { text: String(limit), met: ratio <= limit } };
}

export async function timed(work: () => Promise<unknown>) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export function timeCommand(command: string, args: string[], { cwd = process.cwd(), env = {}, exitCodes = [0] } = {}) {
  return timed(async () => {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
    child.stdout.resume();
    child.stderr.resume();
    const [exitCode] = await once(child, "close");
    if (!exitCodes.includes(exitCode)) throw new Error(`${command} ${args.join(" ")} exited with ${exitCode}.`);
  });
}

/** Takes turns, so that a busy moment hits both sides alike. Returns each side's times. */
export async function inTurns(rounds: number, ...sides: ((round: number) => Promise<number>)[]) {
  const times = sides.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) times[index]!.push(await side(round));
  }
  return times;
}

/** Removed when the benchmark ends. */
export function folderWith(files: Record<string, string> = {}) {
  const folder = makeScratchDirectory();
  writeFiles(folder, Object.entries(files));
  return folder;
}

/** As the VS Code client, which hears when trials start and end. */
export function serverOn(folder: string, settings: object = {}, env: ServerOptions["env"] = {}) {
  const options = { client: "vscode", settings };
  return new LspClient({ folders: [folder], options, env: { ERRATA_CACHE_DIR: folderWith(), ...env } }).initialize();
}

export function stateOf(client: LspClient): string | undefined {
  return client.notifications.findLast(({ method }) => method === "errata/status")?.params.state;
}

export function residentMegabytes(pid: number) {
  return Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1]) / 1024;
}

export function smallCrate(source: string) {
  return { "Cargo.toml": '[package]\nname = "small"\nversion = "0.1.0"\nedition = "2021"\n', "src/main.rs": source };
}
