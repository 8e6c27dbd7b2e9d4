import path from "node:path";
import { damageFindings } from "../../../diagnostics/src/authoring/registry-rules";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import { entryOf } from "../../../diagnostics/src/registry/formats/registry";
import { RegistryFinder, noRegistry } from "./registry-finder";
import { inSlices } from "./slices";
import { Texts } from "./texts";
import { statOf, walk } from "./walk";

export interface LoadedRegistry {
  /** In order of code. */
  entries: Entry[];
  /** Lines count from 1. */
  damage: { file: string; line: number; message: string }[];
}

/** Reads a file or folder in any registry format. Throws `Failure` when it holds none. */
export async function loadRegistry(location: string): Promise<LoadedRegistry> {
  const root = path.resolve(location);
  const files = new Set(await inSlices(walk(root)));
  const registry = await inSlices(new RegistryFinder(new Texts()).find([{ root, named: true, files }]));
  if (registry.files.length === 0) throw noRegistry(location, statOf(root) !== undefined);
  return {
    entries: [...registry.records.values()].flatMap(({ main }) => entryOf(main.declaration) ?? []),
    damage: damageFindings(registry).map(({ file, range, message }) => ({ file, line: range.start.line + 1, message })),
  };
}
