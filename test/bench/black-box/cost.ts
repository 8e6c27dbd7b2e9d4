import { existsSync, readFileSync } from "node:fs";

export interface Cost {
  wallMs: number;
  /** Of the processes that were started. Steadier on a busy machine; NaN except on Linux. */
  cpuMs: number;
}

const STAT = "/proc/self/stat";
const MS_PER_TICK = 10;

function childrenCpuMs() {
  if (!existsSync(STAT)) return NaN;
  const [user, system] = readFileSync(STAT, "utf8").split(") ").at(-1)!.split(" ").slice(13, 15);
  return (Number(user) + Number(system)) * MS_PER_TICK;
}

export async function costOf<T>(work: () => Promise<T>): Promise<{ value: T; cost: Cost }> {
  const [wall, cpu] = [performance.now(), childrenCpuMs()];
  const value = await work();
  return { value, cost: { wallMs: performance.now() - wall, cpuMs: childrenCpuMs() - cpu } };
}
