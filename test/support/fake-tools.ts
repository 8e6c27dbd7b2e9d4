import { chmodSync, existsSync } from "node:fs";
import path from "node:path";
import { isRunning } from "../../server/src/system/scratch";
import { requireExecutable } from "../../server/src/toolchain/toolchain";
import { readText, temporaryFolder } from "./project";

export function script(name: string, body: string) {
  const file = path.join(temporaryFolder({ [name]: `#!/bin/sh\n${body}\n` }), name);
  chmodSync(file, 0o755);
  return file;
}

function linesOf(file: string) {
  return existsSync(file) ? readText(file).split("\n").filter(Boolean) : [];
}

/** A process that has ended but has not been collected by its parent is not running. */
export function isAlive(pid: number) {
  try {
    return isRunning(pid) && !/^\d+ \(.*\) Z/.test(readText(`/proc/${pid}/stat`));
  } catch {
    return isRunning(pid);
  }
}

/** Wraps the real compiler, and records each run on a mirror. */
export async function countingRustc({ hangInTrials = false } = {}) {
  const log = path.join(temporaryFolder(), "log");
  const wrapper = script(
    "wrapper",
    `case "$(pwd)" in */mirror-*) echo "$$ $(pwd)" >> '${log}'; ${hangInTrials ? "exec sleep 600" : ":"};; esac\nexec "$@"`,
  );
  const runs = () => linesOf(log).map((line) => ({ pid: parseInt(line), folder: line.slice(line.indexOf(" ") + 1) }));
  return {
    env: { RUSTC_WRAPPER: wrapper },
    trials: () => runs().length,
    running: () =>
      runs()
        .map(({ pid }) => pid)
        .filter(isAlive),
    triedText: (name: string) => readText(runs().at(-1)!.folder, name),
  };
}

/**
 * A cargo that runs `misbehave` in place of each check while the file `$BROKEN` exists. The script may
 * record the ids of processes in `$PIDS`.
 */
export function faultyCargo(misbehave: string) {
  const folder = temporaryFolder({ broken: "" });
  const [broken, pids] = [path.join(folder, "broken"), path.join(folder, "pids")];
  const body = `PIDS='${pids}'\nif [ "$1" = check ]; then echo $$ >> "$PIDS"; if [ -e '${broken}' ]; then ${misbehave}; fi; fi\nexec '${requireExecutable("cargo")}' "$@"`;
  const started = () => linesOf(pids).map(Number);
  return { cargoPath: script("cargo", body), broken, started, running: () => started().filter(isAlive) };
}
