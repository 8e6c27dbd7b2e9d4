import { cleanText } from "../../../diagnostics/src/compiler/positions";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import type { Version } from "../../../diagnostics/src/project/changes/version";
import { readSavedText } from "../checks/disk-sources";

/** The files of a check that found no error. */
export function snapshotOf(sources: Sources): Version {
  const texts = new Map(sources.files().map((file) => [file, sources.read(file)]));
  return { files: [...texts.keys()], read: (file) => texts.get(file) };
}

/** The latest may have been taken before rust-analyzer had reported the last save. */
const MOST_KEPT = 3;

/**
 * Beside rust-analyzer, Errata checks only broken code, and so never sees a version compile. It takes the saved
 * text for one when the user starts to edit it while rust-analyzer shows no error.
 */
export class QuietTexts {
  /** The latest first. Each has the files that were edited since. */
  private kept: Map<string, string>[] = [];
  private readonly edited = new Set<string>();

  editing(file: string, showsErrors: boolean): void {
    if (this.edited.has(file)) return;
    const saved = readSavedText(file);
    if (saved === undefined) return;
    if (!showsErrors && this.edited.size === 0)
      this.kept = [new Map<string, string>(), ...this.kept].slice(0, MOST_KEPT);
    this.edited.add(file);
    for (const texts of this.kept) if (!texts.has(file)) texts.set(file, cleanText(saved));
  }

  /** The file was saved or closed. */
  settled(file: string): void {
    this.edited.delete(file);
  }

  versionsOf(sources: Sources): Version[] {
    return this.kept.map((texts) => ({
      files: sources.files(),
      read: (file) => texts.get(file) ?? sources.read(file),
    }));
  }
}
