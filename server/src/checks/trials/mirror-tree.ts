import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { cleanText } from "../../../../diagnostics/src/compiler/positions";
import { canonicalPath, isWithin, stampOf, statOf } from "../../system/files";
import { LIMITS } from "../../system/limits";
import { currentHost, directoryLinkType, mirroredPath } from "../../system/platform";
import { isManifest } from "../paths";
import { withPathsMoved } from "./manifest-paths";

interface Copy {
  /** The original's stamp when it was copied; empty for a text that stands in its place. */
  original: string;
  /** The copy's own stamp, which shows whether a build has written to it. */
  written: string;
  hash: string;
}

/**
 * The files of a mirror, each known by the canonical path of its original. No link in it leads out of it,
 * so nothing that runs there reaches the user's files by a relative path. cargo goes by file times: a first
 * copy has its original's, and is rewritten only when its content changes.
 */
export class MirrorTree {
  private readonly directories = new Set<string>();
  private readonly copies = new Map<string, Copy>();
  /** Each of the user's links, with its target. One that could not be made again is a second copy. */
  private readonly links = new Map<string, { target: string; isCopy: boolean }>();
  private readonly everWritten = new Set<string>();
  private knownDigest: string | undefined;

  constructor(private readonly root: string) {}

  pathOf(file: string): string {
    return mirroredPath(currentHost(), this.root, file);
  }

  has(file: string): boolean {
    return this.copies.has(file);
  }

  files(): string[] {
    return [...this.copies.keys()];
  }

  /** Equal for equal content. */
  digest(): string {
    const lines = (): string[] => [...this.copies].map(([file, copy]) => `${file}\0${copy.hash}`);
    return (this.knownDigest ??= hashOf(lines().sort().join("\0")));
  }

  /** Makes the folders and links along a path. Returns what it leads to, if that exists. */
  reach(spelled: string): string | undefined {
    if (this.copies.has(spelled) || this.directories.has(spelled)) return spelled;
    const parent = path.dirname(spelled);
    if (parent === spelled) return this.makeDirectory(canonicalPath(spelled));
    const folder = this.reach(parent);
    const file = folder && path.join(folder, path.basename(spelled));
    const stat = file ? statOf(file) : undefined;
    if (!file || !stat) return undefined;
    const target = canonicalPath(file);
    if (isWithin(this.root, target)) return undefined;
    if (stat.isDirectory()) this.makeDirectory(target);
    if (target !== file && fs.lstatSync(file).isSymbolicLink()) this.link(file, target, stat.isDirectory());
    return target;
  }

  /** Brings the copy up to date. Returns the text of a source or manifest that had to be read for it. */
  copy(file: string): string | undefined {
    const original = stampOf(file);
    if (original && this.copies.get(file)?.original === original) return undefined;
    const stat = statOf(file);
    if (!stat?.isFile() || !isReadable(file)) return void this.remove(file);
    const isFirst = !this.everWritten.has(file);
    const isText = (file.endsWith(".rs") || isManifest(file)) && stat.size <= LIMITS.sourceBytes;
    const bytes = isText ? fs.readFileSync(file) : undefined;
    // Clean, so that a buffer and its saved file count as the same content.
    const text = bytes && isUtf8(bytes) ? cleanText(bytes.toString()) : undefined;
    if (text !== undefined) this.write(file, text, original);
    else this.put(file, original, original, (place) => fs.copyFileSync(file, place, CLONE));
    if (isFirst) this.setTime(file, stat.mtimeMs);
    return text;
  }

  write(file: string, text: string, original = ""): void {
    const content = isManifest(file) ? withPathsMoved(text, (named) => this.pathOf(path.resolve(named))) : text;
    // "wx" refuses to write through a link.
    this.put(file, original, hashOf(content), (place) => fs.writeFileSync(place, content, { flag: "wx" }));
  }

  setTime(file: string, milliseconds: number): void {
    const copy = this.copies.get(file);
    if (!copy) return;
    for (const place of this.placesOf(file)) fs.utimesSync(place, milliseconds / 1000, milliseconds / 1000);
    copy.written = stampOf(this.pathOf(file));
  }

  /** Removes the copies that something else has written to, and returns their names. */
  removeOverwritten(): string[] {
    const overwritten = this.files().filter((file) => this.copies.get(file)?.written !== stampOf(this.pathOf(file)));
    for (const file of overwritten) this.remove(file);
    return overwritten;
  }

  /** Removes the folders that are gone, and the links that lead elsewhere now. */
  removeOutdated(): void {
    for (const [link, { target }] of this.links) if (canonicalPath(link) !== target) this.remove(link);
    for (const directory of this.directories) {
      if (!statOf(directory)?.isDirectory() || canonicalPath(directory) !== directory) this.removeTree(directory);
    }
  }

  makeDirectory(directory: string): string {
    if (this.directories.has(directory)) return directory;
    const parent = path.dirname(directory);
    if (parent !== directory) this.makeDirectory(parent);
    if (this.links.has(directory) || this.copies.has(directory)) this.remove(directory);
    fs.mkdirSync(this.pathOf(directory), { recursive: true });
    this.directories.add(directory);
    return directory;
  }

  private put(file: string, original: string, hash: string, create: (place: string) => void): void {
    const known = this.copies.get(file);
    if (known?.hash === hash) return void (known.original = original);
    this.makeDirectory(path.dirname(file));
    this.links.delete(file);
    for (const place of this.placesOf(file)) {
      fs.rmSync(place, { force: true, recursive: true });
      create(place);
    }
    this.copies.set(file, { original, hash, written: stampOf(this.pathOf(file)) });
    // Some systems give a copy its original's time.
    if (hash === original) this.setTime(file, Date.now());
    this.everWritten.add(file);
    this.knownDigest = undefined;
  }

  private placesOf(file: string): string[] {
    const twins = [...this.links].filter(([, { target, isCopy }]) => isCopy && target === file).map(([link]) => link);
    return [file, ...twins].map((name) => this.pathOf(name));
  }

  private link(file: string, target: string, isDirectory: boolean): void {
    if (this.links.get(file)?.target === target) return;
    this.remove(file);
    try {
      fs.symlinkSync(this.pathOf(target), this.pathOf(file), isDirectory ? directoryLinkType(currentHost()) : "file");
      this.links.set(file, { target, isCopy: false });
    } catch {
      // Windows links files only in developer mode.
      this.links.set(file, { target, isCopy: !isDirectory });
      if (!isDirectory && this.copies.has(target)) fs.copyFileSync(this.pathOf(target), this.pathOf(file), CLONE);
    }
  }

  private remove(file: string): void {
    if (this.directories.has(path.dirname(file))) fs.rmSync(this.pathOf(file), { force: true, recursive: true });
    this.copies.delete(file);
    this.links.delete(file);
    this.knownDigest = undefined;
  }

  private removeTree(directory: string): void {
    this.remove(directory);
    for (const known of [this.copies, this.links, this.directories]) {
      for (const name of known.keys()) if (isWithin(directory, name)) known.delete(name);
    }
  }
}

/** Shares the blocks where the file system can, and never writes through a link. */
const CLONE = fs.constants.COPYFILE_FICLONE | fs.constants.COPYFILE_EXCL;

function isReadable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

function hashOf(content: string): string {
  return createHash("sha1").update(content).digest("base64");
}
