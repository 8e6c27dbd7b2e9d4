import path from "node:path";
import { entriesOf, holdsOwnSources, stampOf, statOf } from "../system/files";

/** Differs once one of the files does. Undefined if one was written after `startedAt`, when the compiler may have read it. */
export function stampOfInputs(files: readonly string[], startedAt: number): string | undefined {
  const distinct = [...new Set(files)];
  if (distinct.some((file) => (statOf(file)?.ctimeMs ?? 0) > startedAt + 1)) return undefined;
  return distinct.map((file) => `${file} ${stampOf(file)}`).join("\n");
}

/** The file, or the files in the folder. */
export function filesAt(place: string): string[] {
  if (!statOf(place)?.isDirectory()) return [place];
  return entriesOf(place).flatMap((entry) => {
    const inner = path.join(place, entry.name);
    if (!entry.isDirectory()) return inner;
    return holdsOwnSources(inner) ? filesAt(inner) : [];
  });
}
