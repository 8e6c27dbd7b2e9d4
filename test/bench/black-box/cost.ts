import { existsSync, readFileSync } from "node:fs";

export interface Cost {
  wallMs: number;
  /** Of the processes that were started. Steadier on a busy machine; NaN except on Linux. */
  cpuMs: number;
}

const STAT = "/proc/self/stat";
const MS_PER_TICK = 10;

function childrenCpuMs() {
  return ticksIn(STAT, 13) * MS_PER_TICK;
}

/** From this field on come the process's own user and system time, and then its children's. */
function ticksIn(stat: string, firstField: number) {
  if (!existsSync(stat)) return NaN;
  const fields = readFileSync(stat, "utf8").split(") ").at(-1)!.split(" ").slice(firstField, 15);
  return fields.reduce((sum, ticks) => sum + Number(ticks), 0);
}

/** Of a running process, with its children that have ended. */
export function cpuMsOf(pid: number) {
  return ticksIn(`/proc/${pid}/stat`, 11) * MS_PER_TICK;
}

export async function costOf<T>(work: () => Promise<T>): Promise<{ value: T; cost: Cost }> {
  const [wall, cpu] = [performance.now(), childrenCpuMs()];
  const value = await work();
  return { value, cost: { wallMs: performance.now() - wall, cpuMs: childrenCpuMs() - cpu } };
}
