import { clearCaches } from "../checks/cache-size";
import { MEGABYTE } from "../system/limits";

export async function run(_args: readonly string[], { json }: { json?: boolean }): Promise<number> {
  const freedBytes = await clearCaches();
  process.stdout.write(
    json ? `${JSON.stringify({ freedBytes })}\n` : `Freed ${(freedBytes / MEGABYTE).toFixed(1)} MB.\n`,
  );
  return 0;
}
