import path from "node:path";
import { canonicalPath } from "../system/files";
import { readSavedText } from "./disk-sources";

/** The files that one run of rustc read, from the `.d` file that it wrote. Undefined when there is none. */
export function filesReadBy(depInfoFile: string, directory: string): string[] | undefined {
  return readSavedText(depInfoFile)
    ?.split(/\r?\n/)
    .filter((line) => line.endsWith(":") && !line.startsWith("#"))
    .map((line) => canonicalPath(path.resolve(directory, line.slice(0, -1).replaceAll("\\ ", " "))));
}
