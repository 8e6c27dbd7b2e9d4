import { readFileSync, readdirSync } from "node:fs";

/** The ids of a process's descendants whose command line matches. Linux only, like these tests. */
export function descendantsOf(ancestor: number, commandLine: RegExp) {
  const parents = new Map<number, number>();
  const matching: number[] = [];
  for (const pid of readdirSync("/proc").map(Number).filter(Boolean)) {
    try {
      parents.set(pid, Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1]));
      if (commandLine.test(readFileSync(`/proc/${pid}/cmdline`, "utf8"))) matching.push(pid);
    } catch {
      // It ended while the list was read.
    }
  }
  const descends = (pid: number | undefined): boolean => !!pid && (pid === ancestor || descends(parents.get(pid)));
  return matching.filter(descends);
}

export function endProcess(pid: number) {
  try {
    process.kill(pid, "SIGTERM");
  } catch {
    // It has ended already.
  }
}
