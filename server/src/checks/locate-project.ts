import { existsSync } from "node:fs";
import path from "node:path";
import { statOf, upwardsFrom } from "../system/files";
import { readSavedText } from "./disk-sources";
import type { CheckSettings, Project } from "./project";

/** The nearest Cargo.toml at or above a file or folder. */
export function manifestFor(place: string): string | undefined {
  const start = statOf(place)?.isDirectory() ? place : path.dirname(place);
  return upwardsFrom(start)
    .map((directory) => path.join(directory, "Cargo.toml"))
    .find((manifest) => existsSync(manifest));
}

/** The crate root that declares this file as a module, or else the file itself. */
export function loneRootFor(file: string): string {
  const isFolderModule = path.basename(file) === "mod.rs";
  const name = isFolderModule ? path.basename(path.dirname(file)) : path.basename(file, ".rs");
  const folder = path.dirname(isFolderModule ? path.dirname(file) : file);
  const parents = [...["main.rs", "lib.rs", "mod.rs"].map((root) => path.join(folder, root)), `${folder}.rs`];
  const declares = (parent: string): boolean =>
    Array.from(readSavedText(parent)?.matchAll(/\bmod\s+(\w+)\s*;/g) ?? []).some((match) => match[1] === name);
  const parent = ["main", "lib"].includes(name)
    ? undefined
    : parents.find((other) => other !== file && declares(other));
  return parent ? loneRootFor(parent) : file;
}

/** @param entry a Cargo.toml, or the root of a crate that has none */
export async function openProject(entry: string, settings: CheckSettings): Promise<Project> {
  // Checks and trials are much code, which the server's start does not wait for.
  return (await import("./project-kinds")).projectAt(entry, settings);
}
