import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Failure, errorCodeOf, messageOf } from "../system/failure";
import { canonicalPath } from "../system/files";
import { cacheDirectory, currentHost, dataDirectory } from "../system/platform";
import { readSavedText } from "./disk-sources";

/** People edit these files, so they are not in the cache. A folder per edition records how to check them. */
export function scratchDirectory(): string {
  return canonicalPath(path.join(dataDirectory(currentHost()), "scratch"));
}

/** Where release 0.1.0 kept them. */
export function formerScratchDirectory(): string {
  return path.join(canonicalPath(cacheDirectory(currentHost())), "scratch");
}

export function scratchEditionOf(file: string): string | undefined {
  const folder = path.dirname(file);
  const isScratch = [scratchDirectory(), formerScratchDirectory()].includes(path.dirname(folder));
  return isScratch ? /^edition(\d{4})$/.exec(path.basename(folder))?.[1] : undefined;
}

/** Never overwrites: a file that has been edited keeps its text, and the example gets the next name. */
export function writeScratchFile(name: string, edition: string, program: string): string {
  const folder = path.join(scratchDirectory(), `edition${edition.replace(/\D/g, "")}`);
  for (let number = 1; ; number++) {
    const file = path.join(folder, `${name.replace(/\W/g, "_").toLowerCase()}_${number}.rs`);
    if (readSavedText(file) === program) return file;
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(file, program, { flag: "wx" });
      return file;
    } catch (error) {
      if (errorCodeOf(error) === "EEXIST" && (error as NodeJS.ErrnoException).syscall === "open") continue;
      throw new Failure(
        `The scratch file could not be written (${messageOf(error)}). Set ERRATA_DATA_DIR to a writable folder.`,
      );
    }
  }
}
