import { parse } from "smol-toml";
import type { Sources } from "../../compiler/sources";
import { folderOf, inFolder, parentOf } from "./paths";

/** What following a change needs to know of a Cargo package. */
export interface Package {
  manifest: string;
  /** The root file of its library, and the name by which other crates know it. */
  library?: { root: string; name: string };
  /** Whether cargo takes each file in `tests/` for a test. */
  findsTests: boolean;
}

interface Manifest {
  package?: { name?: string; edition?: unknown; autotests?: boolean };
  lib?: { name?: string; path?: string };
  test?: unknown[];
}

export function packageOf(sources: Sources, file: string): Package | undefined {
  for (let folder = folderOf(file); folder; folder = parentOf(folder)) {
    const manifest = `${folder}Cargo.toml`;
    const text = sources.read(manifest);
    if (text === undefined) continue;
    const { package: own, lib, test } = readManifest(text);
    if (typeof own?.name !== "string") return undefined;
    const root = inFolder(folder, String(lib?.path ?? "src/lib.rs"));
    const name = String(lib?.name ?? own.name).replaceAll("-", "_");
    const isOld = (own.edition ?? "2015") === "2015";
    return {
      manifest,
      library: sources.read(root) === undefined ? undefined : { root, name },
      findsTests: own.autotests ?? !(isOld && test !== undefined),
    };
  }
  return undefined;
}

function readManifest(text: string): Manifest {
  try {
    return parse(text) as Manifest;
  } catch {
    return {};
  }
}
