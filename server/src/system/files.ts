import { existsSync, readdirSync, realpathSync, statSync, type Dirent, type Stats } from "node:fs";
import path from "node:path";
import { currentHost, isInside, normalizePath } from "./platform";

/** The one name of a file, whatever links lead to it. The file need not exist. */
export function canonicalPath(file: string): string {
  try {
    return normalizePath(currentHost(), realpathSync.native(file));
  } catch {
    const absolute = path.resolve(file);
    const parent = path.dirname(absolute);
    return parent === absolute
      ? normalizePath(currentHost(), absolute)
      : path.join(canonicalPath(parent), path.basename(absolute));
  }
}

export function isWithin(directory: string, file: string): boolean {
  return isInside(currentHost(), directory, file);
}

/** Relative inside `directory`, and with forward slashes. */
export function displayName(directory: string, file: string): string {
  return isWithin(directory, file) ? path.relative(directory, file).split(path.sep).join("/") : file;
}

/** The directory itself, then each one above it. */
export function upwardsFrom(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...upwardsFrom(parent)];
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

/** Changes whenever the file does. Empty for a missing file. */
export function stampOf(file: string): string {
  const stat = statOf(file);
  return stat ? `${stat.ino}:${stat.size}:${stat.mtimeMs}:${stat.ctimeMs}` : "";
}

export function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** False for hidden folders, build output and other people's packages. */
export function holdsOwnSources(directory: string): boolean {
  const name = path.basename(directory);
  if (name.startsWith(".") || name === "node_modules") return false;
  return !["CACHEDIR.TAG", ".rustc_info.json", ".cargo-checksum.json"].some((mark) =>
    existsSync(path.join(directory, mark)),
  );
}

export function isBuildOutput(file: string): boolean {
  return upwardsFrom(path.dirname(file)).some((directory) => existsSync(path.join(directory, ".rustc_info.json")));
}
