import os from "node:os";
import { sweepScratchDirectories } from "./scratch";

/** Runs `close` however this process ends, short of being killed outright. It must not wait for anything. */
export function onProcessEnd(close: () => void): void {
  process.on("exit", () => {
    close();
    sweepScratchDirectories(process.pid);
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
  }
}
