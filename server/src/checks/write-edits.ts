import { accessSync, chmodSync, chownSync, constants, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { applyToSavedText, editsByFile } from "../../../diagnostics/src/compiler/edits";
import { cleanText } from "../../../diagnostics/src/compiler/positions";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { draftPath } from "../system/atomic-write";
import { Failure, errorCodeOf, messageOf } from "../system/failure";
import { readSavedText } from "./disk-sources";

/** A file's whole text as saved, before and after a fix. */
export interface Rewrite {
  file: string;
  before: string;
  after: string;
}

function changedMeanwhile(file: string): Failure {
  return new Failure(`${file} changed while the fix was being found, so nothing was written. Run the command again.`);
}

export function planRewrites(sources: Sources, edits: readonly Edit[]): Rewrite[] {
  return [...editsByFile(edits)].map(([file, changes]) => {
    const before = readSavedText(file);
    if (before === undefined || cleanText(before) !== sources.read(file)) throw changedMeanwhile(file);
    return { file, before, after: applyToSavedText(before, changes) };
  });
}

/**
 * Changes every file or none. Both versions of each file are on the disk before the first rename,
 * so going back needs no free space.
 */
export function writeRewrites(rewrites: readonly Rewrite[], rename = renameSync): void {
  const plans = rewrites.map((rewrite) => ({
    ...rewrite,
    draft: draftPath(rewrite.file),
    backup: draftPath(rewrite.file),
    done: false,
  }));
  let current = "";
  try {
    for (const { file, before, after, draft, backup } of plans) {
      accessSync((current = file), constants.W_OK);
      writeTwin(file, draft, after);
      writeTwin(file, backup, before);
    }
    for (const { file, before } of plans) if (readSavedText(file) !== before) throw changedMeanwhile(file);
    for (const plan of plans) {
      rename(plan.draft, (current = plan.file));
      plan.done = true;
    }
  } catch (error) {
    // If even this fails, the error names the backup, and the backups stay.
    for (const { backup, file, done } of plans) if (done) renameSync(backup, file);
    removeDrafts(plans);
    if (error instanceof Failure) throw error;
    throw new Failure(
      `${current} could not be written (${errorCodeOf(error) ?? messageOf(error)}), so no file was changed. Check its permissions and the free space.`,
    );
  }
  removeDrafts(plans);
}

function removeDrafts(plans: readonly { draft: string; backup: string }[]): void {
  for (const { draft, backup } of plans) for (const file of [draft, backup]) rmSync(file, { force: true });
}

/** Writes a file with the mode and owner of `original`. */
function writeTwin(original: string, twin: string, text: string): void {
  const { mode, uid, gid } = statSync(original);
  writeFileSync(twin, text, { flag: "wx", mode, flush: true });
  try {
    chownSync(twin, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  chmodSync(twin, mode);
}
