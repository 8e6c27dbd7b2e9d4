import { createHash } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { cleanText } from "../../../diagnostics/src/compiler/positions";
import type { BuiltPackage } from "../../../diagnostics/src/project/dependencies/host";
import type { Item, Outline } from "../../../diagnostics/src/project/dependencies/outline/item";
import { OutlineReader } from "../../../diagnostics/src/project/dependencies/outline/outline-reader";
import { readSavedText } from "../checks/disk-sources";
import { writeAtomically } from "../system/atomic-write";
import { stampOf, statOf } from "../system/files";
import { cacheDirectory, currentHost } from "../system/platform";
import { namesIn } from "../system/scratch";

/** Raise it whenever the reader would give another outline for the same source. */
const FORMAT = 2;
const MOST_FILES = 2000;

export function outlinesDirectory(): string {
  return path.join(cacheDirectory(currentHost()), "dependencies");
}

export function readClean(file: string): string | undefined {
  const text = readSavedText(file);
  return text === undefined ? undefined : cleanText(text);
}

interface Summary extends Omit<Outline, "items"> {
  stamp: string;
}

export function finished<T>(steps: Generator<void, T>): T {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/**
 * A package's outline, read from its source once and from the cache folder after that. It pauses after each source file.
 * The cached file has two lines, so that the many questions which the names answer need not parse the items.
 */
export function* cachedOutline(built: BuiltPackage): Generator<void, Outline> {
  const key = createHash("sha1").update([FORMAT, built.manifest].join()).digest("hex");
  const file = path.join(outlinesDirectory(), `${built.name}-${built.version}-${key.slice(0, 12)}.json`);
  const isCurrent = ({ names, files, importRoots, stamp }: Summary): boolean =>
    typeof names === "string" && Array.isArray(importRoots) && stamp === stampOfSource(built, files);
  const { names, files, importRoots } = parsedLine(file, 0, isCurrent) ?? (yield* store(built, file));
  const items = (): Item[] => parsedLine<Item[]>(file, 1, Array.isArray) ?? finished(store(built, file)).items();
  return { names, files, importRoots, items };
}

/** A downloaded package does not change unless it is unpacked again. */
function stampOfSource({ manifest, isOwn }: BuiltPackage, files: readonly string[]): string {
  const watched = isOwn ? files.map((file) => path.join(path.dirname(manifest), file)) : [];
  return createHash("sha1")
    .update([manifest, ...watched].map(stampOf).join())
    .digest("hex");
}

/** Undefined for a file that is missing or damaged. */
function parsedLine<T>(file: string, line: 0 | 1, isWhole: (value: T) => boolean): T | undefined {
  try {
    const bytes = readFileSync(file);
    const cut = bytes.indexOf("\n");
    const value = JSON.parse(line === 0 ? bytes.toString("utf8", 0, cut) : bytes.toString("utf8", cut)) as T;
    return isWhole(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function* store(built: BuiltPackage, file: string): Generator<void, Outline> {
  const folder = path.dirname(built.manifest);
  const root = path.relative(folder, built.library?.root ?? folder).replaceAll(path.sep, "/");
  const outline = yield* new OutlineReader((name) => readClean(path.join(folder, name))).outline(root);
  const summary: Summary = { ...outline, stamp: stampOfSource(built, outline.files) };
  try {
    writeAtomically(file, `${JSON.stringify(summary)}\n${JSON.stringify(outline.items())}`);
    removeOldest(path.dirname(file));
  } catch {
    // The source is then read again when it is next needed.
  }
  return outline;
}

function removeOldest(directory: string): void {
  const names = namesIn(directory);
  if (names.length <= MOST_FILES) return;
  const files = names.map((name) => path.join(directory, name));
  const written = new Map(files.map((file) => [file, statOf(file)?.mtimeMs ?? 0]));
  files.sort((a, b) => (written.get(b) ?? 0) - (written.get(a) ?? 0));
  for (const file of files.slice(MOST_FILES / 2)) rmSync(file, { force: true });
}
