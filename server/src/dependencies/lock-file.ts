import type { Release } from "../../../diagnostics/src/project/dependencies/host";
import { parseTable, tablesIn } from "../checks/cargo/layout/configuration";

/** Only those from the default registry: another source's package says nothing about its namesake there. */
export function lockedReleases(lock: string | undefined): Release[] {
  return tablesIn(parseTable(lock).package).flatMap(([, { name, version, source }]) =>
    typeof name === "string" && /^registry\+.*crates\.io-index$/.test(String(source))
      ? { name, version: String(version) }
      : [],
  );
}
