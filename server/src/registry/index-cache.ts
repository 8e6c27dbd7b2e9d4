import { rmSync, statSync } from "node:fs";
import path from "node:path";
import { writeAtomically } from "../system/atomic-write";
import { namesIn } from "../system/scratch";
import { indexCodes } from "./index-codes";
import type { IndexJob } from "./index-job";
import { IndexFile, type Part } from "./index-file";
import { cacheFile, provenanceOf } from "./index-locations";

/** Two for each toolchain. Someone on nightly has a new toolchain every day. */
const MOST_FILES = 16;

/** Indexes one part of a toolchain, and keeps it in `directory` if that can be written. */
export async function indexIntoCache(job: IndexJob, part: Part, directory: string): Promise<IndexFile> {
  const provenance = provenanceOf(job.toolchain, part);
  const index = part === "codes" ? indexCodes : (await import("./index-lints")).indexLints;
  const indexFile = IndexFile.of(provenance, await index(job));
  try {
    // Two windows may both get here. They write the same bytes, each in one step.
    writeAtomically(cacheFile(directory, part, provenance), indexFile.bytes);
    removeOldest(directory);
  } catch {
    // The index then lasts as long as this process.
  }
  return indexFile;
}

function removeOldest(directory: string): void {
  const files = namesIn(directory)
    .filter((name) => name.endsWith(".index"))
    .map((name) => path.join(directory, name))
    .map((file) => ({ file, written: statSync(file).mtimeMs }))
    .sort((a, b) => b.written - a.written);
  for (const { file } of files.slice(MOST_FILES)) rmSync(file, { force: true });
}
