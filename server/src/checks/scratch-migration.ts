// Moves scratch files out of the cache. No step overwrites or removes the only copy of a text, so it needs
// no lock: it may be interrupted anywhere, repeated, or run by several windows at once.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { draftPath, writeAtomically } from "../system/atomic-write";
import { Failure, errorCodeOf, messageOf } from "../system/failure";
import { canonicalPath, isWithin, statOf } from "../system/files";
import { currentHost, dataDirectory } from "../system/platform";
import { formerScratchDirectory, scratchDirectory } from "./scratch-files";

/** Returns what to tell the user, if some file could not be saved from the cache. */
export function moveScratchFiles(): Failure | undefined {
  const from = formerScratchDirectory();
  if (!statOf(from)?.isDirectory()) return undefined;
  const to = scratchDirectory();
  const errors: unknown[] = [];
  const moveFolder = (folder: string): void => {
    if (isWithin(to, canonicalPath(folder))) return;
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const place = path.join(folder, entry.name);
      try {
        if (entry.isFile()) moveFile(place, path.join(to, path.relative(from, place)));
        else if (entry.isDirectory()) moveFolder(place);
      } catch (error) {
        errors.push(error);
      }
    }
  };
  try {
    moveFolder(from);
  } catch (error) {
    errors.push(error);
  }
  if (errors.length === 0) return undefined;
  return new Failure(
    `Some scratch files could not be moved to ${to} (${messageOf(errors[0])}). They are still in ${from}, so keep that folder. ERRATA_DATA_DIR chooses another place for them.`,
  );
}

function moveFile(file: string, wanted: string): void {
  const note = noteOn(file);
  if (fs.existsSync(note)) return;
  const content = fs.readFileSync(file);
  const kept = keep(file, content, wanted);
  // One that was saved meanwhile is moved next time. One behind a link is where its owner wants it.
  const mayGo = canonicalPath(file) === file && holds(file, content);
  if (!(mayGo && replaceWithLink(file, kept))) writeAtomically(note, "");
}

/** Says that this version of a file has been copied, so that editing or deleting the copy does not bring it back. */
function noteOn(file: string): string {
  const { size, mtimeMs } = fs.statSync(file);
  const name = createHash("sha1").update(`${file}\n${size}\n${mtimeMs}`).digest("hex");
  return path.join(dataDirectory(currentHost()), "copied", name);
}

/** Returns the file that now holds `content`: `wanted`, or the next free name if that has another text. */
function keep(file: string, content: Buffer, wanted: string): string {
  fs.mkdirSync(path.dirname(wanted), { recursive: true });
  for (let place = wanted; ; place = nextName(place)) {
    try {
      return create(file, content, place);
    } catch (error) {
      if (errorCodeOf(error) !== "EEXIST") throw error;
      if (holds(place, content)) return place;
    }
  }
}

/** Fails with EEXIST rather than overwrite. A hard link appears whole, and shares a save that is under way. */
function create(file: string, content: Buffer, place: string): string {
  if (hardLinked(file, place)) return place;
  const { mode, atime, mtime } = fs.statSync(file);
  const draft = draftPath(place);
  try {
    fs.writeFileSync(draft, content, { flag: "wx", mode, flush: true });
    fs.utimesSync(draft, atime, mtime);
    if (!hardLinked(draft, place)) fs.copyFileSync(draft, place, fs.constants.COPYFILE_EXCL);
  } finally {
    fs.rmSync(draft, { force: true });
  }
  return place;
}

/** False across devices, and on a file system that has no hard links. */
function hardLinked(file: string, place: string): boolean {
  try {
    fs.linkSync(file, place);
    return true;
  } catch (error) {
    if (errorCodeOf(error) === "EEXIST") throw error;
    return false;
  }
}

/** An editor may still have the old path open. False in a read-only folder, and on Windows without the right to link. */
function replaceWithLink(file: string, target: string): boolean {
  const draft = draftPath(file);
  try {
    fs.symlinkSync(target, draft, "file");
    fs.renameSync(draft, file);
    return true;
  } catch {
    if (fs.existsSync(draft)) fs.unlinkSync(draft);
    return false;
  }
}

/** `e0384_1.rs` is followed by `e0384_2.rs`, and `notes.md` by `notes_2.md`. */
function nextName(file: string): string {
  const { dir, name, ext } = path.parse(file);
  const [, stem = name, number = "1"] = /^(.*)_(\d{1,9})$/.exec(name) ?? [];
  return path.join(dir, `${stem}_${Number(number) + 1}${ext}`);
}

function holds(file: string, content: Buffer): boolean {
  try {
    return fs.readFileSync(file).equals(content);
  } catch {
    return false;
  }
}
