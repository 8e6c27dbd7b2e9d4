import path from "node:path";
import { findUses, type Use } from "../../../diagnostics/src/authoring/uses";
import { cleanText } from "../../../diagnostics/src/compiler/positions";
import { prefixOf, type Registry } from "../../../diagnostics/src/registry/formats/registry";
import type { Listing } from "./registry-finder";
import { select, type Work } from "./slices";
import type { Texts } from "./texts";

const TEST_CODE = /[\\/](?:(?:tests?|benches|examples|fixtures)[\\/]|tests\.rs$)/;
const RUSTC_LIST = /^(.*)[\\/]compiler[\\/]rustc_error_codes[\\/]/;

/**
 * The folders that emit rustc's codes, when the registry is rustc's own. The tools and the library
 * beside them only speak of the codes.
 */
export function rustcFolders(registry: Registry): string[] {
  const list = registry.files.find((file) => file.macros.length > 0 && RUSTC_LIST.test(file.path));
  const checkout = list && RUSTC_LIST.exec(list.path)?.[1];
  return checkout === undefined
    ? []
    : ["compiler", `src${path.sep}librustdoc`].map((name) => checkout + path.sep + name);
}

/** Where a registry's codes are written. Each file is read once, until it is forgotten. */
export class UseIndex {
  private readonly scanned = new Set<string>();
  private readonly uses = new Map<string, Use[]>();
  private scannedFor = "";

  /** With `sourceOnly`, files that can do no more than mention a code are passed over. */
  constructor(
    private readonly texts: Texts,
    private readonly sourceOnly: boolean,
  ) {}

  forget(file: string): void {
    this.scanned.delete(file);
    this.uses.delete(file);
  }

  *update(registry: Registry, listings: readonly Listing[]): Work<Use[]> {
    const prefixes = [...new Set(Array.from(registry.records.keys(), prefixOf))];
    const emitters = rustcFolders(registry).map((folder) => folder + path.sep);
    const purpose = JSON.stringify([prefixes, emitters, listings.map(({ root }) => root)]);
    if (purpose !== this.scannedFor) [this.scanned, this.uses].forEach((known) => known.clear());
    this.scannedFor = purpose;
    if (prefixes.length === 0) return [];

    const lastLetters = [...new Set(prefixes.map((prefix) => prefix.charCodeAt(prefix.length - 1)))];
    const mayHoldCode = (bytes: Buffer): boolean => lastLetters.some((letter) => hasDigitsAfter(bytes, letter));
    const own = new Map(registry.files.map((file) => [file.path, file]));
    for (const { root, files } of listings) {
      for (const file of yield* select(files, (file) => !this.scanned.has(file))) {
        yield;
        const base = emitters.length === 0 ? root : emitters.find((folder) => file.startsWith(folder));
        const isSource = base !== undefined && file.endsWith(".rs") && !TEST_CODE.test(file.slice(base.length - 1));
        this.scanned.add(file);
        if (this.sourceOnly && !isSource) continue;
        const parsed = own.get(file);
        const text = parsed?.lines.text ?? this.texts.readIf(file, mayHoldCode);
        if (text === undefined) continue;
        yield;
        const uses = findUses(file, cleanText(text), { prefixes, isSource, macros: parsed?.macros ?? [] });
        if (uses.length > 0) this.uses.set(file, uses);
      }
    }
    return [...this.uses.values()].flat();
  }
}

/** Most files hold no code, and looking at their bytes spares making strings of them. */
function hasDigitsAfter(bytes: Buffer, letter: number): boolean {
  const isDigit = (byte = 0): boolean => byte >= 0x30 && byte <= 0x39;
  for (let at = bytes.indexOf(letter); at >= 0; at = bytes.indexOf(letter, at + 1)) {
    if (isDigit(bytes[at + 1]) && isDigit(bytes[at + 2]) && isDigit(bytes[at + 3]) && isDigit(bytes[at + 4]))
      return true;
  }
  return false;
}
