import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

/** A name beside `file` that no other process picks, so that a rename stays on one file system. */
export function draftPath(file: string): string {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  return path.join(path.dirname(file), `.errata-${unique}.tmp`);
}

/** Readers see the old content or the new, never a part. Creates the folder. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = draftPath(file);
  try {
    writeFileSync(draft, content, { flag: "wx" });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
