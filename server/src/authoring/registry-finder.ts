import path from "node:path";
import { isListing } from "../../../diagnostics/src/authoring/registry-rules";
import { pageCode, parseRegistryFile } from "../../../diagnostics/src/registry/formats/parse-registry-file";
import { assembleRegistry, type Registry } from "../../../diagnostics/src/registry/formats/registry";
import type { Declaration, RegistryFile } from "../../../diagnostics/src/registry/formats/registry-file";
import { Failure } from "../system/failure";
import { LIMITS } from "../system/limits";
import { select, type Work } from "./slices";
import { tooLarge, type Texts } from "./texts";

/** Where to look for a registry: a workspace folder, or a path that the user named. */
export interface Listing {
  root: string;
  named: boolean;
  files: ReadonlySet<string>;
}

const MACRO_FILE = /(?:diagnostic|error_?codes?)[^\\/]{0,80}\.rs$/;
const PAGE_FOLDER = /error|diagnostic/i;
const LIST_NAMES = ["lib.rs", "mod.rs", "error_codes.rs", "codes.rs"];
const MACRO_CALL = /register_(?:long_)?diagnostics?\s{0,8}!|\$\w{1,40}\s{0,8}!/;

function mayCallMacro(bytes: Buffer): boolean {
  return bytes.includes("register_") || bytes.includes("error_codes");
}

/** Whether a change to this file can bring a registry into being. */
export function mayStartRegistry(file: string): boolean {
  return MACRO_FILE.test(file) || pageCode(file) !== undefined || LIST_NAMES.includes(path.basename(file));
}

/** Finds the files that make up a registry, and parses each once until it is forgotten. */
export class RegistryFinder {
  /** By path, then by the code that the file was read as the page of. */
  private readonly parsed = new Map<string, Map<string | undefined, RegistryFile | undefined>>();

  constructor(private readonly texts: Texts) {}

  forget(file: string): void {
    this.parsed.delete(file);
  }

  *find(listings: readonly Listing[]): Work<Registry> {
    const found = new Found(listings[0]?.root ?? "");
    for (const listing of listings) {
      yield* this.findByName(listing, found);
      // Only in a folder that the user named is it worth opening every Rust file.
      for (const file of listing.named && found.files.size === 0 ? listing.files : []) {
        if (file.endsWith(".rs") && this.texts.readIf(file, mayCallMacro)) found.add(this.parse(file));
        yield;
      }
    }
    const files: RegistryFile[] = [];
    // The pages that a list names join the set while it is being walked.
    for (const file of found.files) files.push(file.macros.length > 0 ? yield* this.followList(file, found) : file);
    return assembleRegistry(files.sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path)));
  }

  private *findByName({ root, named, files }: Listing, found: Found): Work<void> {
    const isRegistryFolder = new Map<string, boolean>();
    const isCandidate = (file: string): boolean =>
      file.endsWith(".rs") ? MACRO_FILE.test(file) || (named && path.dirname(file) === root) : !!pageCode(file);
    for (const file of yield* select(files, (file) => file === root || isCandidate(file))) {
      if (file === root || file.endsWith(".rs")) {
        found.add(this.parse(file));
      } else {
        const folder = path.dirname(file);
        // A folder of `RFC0001.md` is no registry, so an unnamed one needs a list or a telling name.
        if (!isRegistryFolder.has(folder)) {
          const lists = this.listsBeside(folder);
          lists.forEach((list) => found.add(list));
          isRegistryFolder.set(folder, named || lists.length > 0 || PAGE_FOLDER.test(path.basename(folder)));
        }
        if (isRegistryFolder.get(folder)) found.add(this.parse(file));
      }
      yield;
    }
  }

  private listsBeside(folder: string): RegistryFile[] {
    const names = [...LIST_NAMES, `${path.basename(folder)}.rs`];
    const paths = [folder, path.dirname(folder)].flatMap((place) => names.map((name) => path.join(place, name)));
    return paths
      .flatMap((file) => this.parse(file) ?? [])
      .filter((file) => file.declarations.some((declaration) => isListing({ file, declaration })));
  }

  /** Adds the pages that a list names, and gives the list back with the ones that are missing marked as damage. */
  private *followList(list: RegistryFile, found: Found): Work<RegistryFile> {
    const folder = path.dirname(list.path);
    const declarations: Declaration[] = [];
    const damage = [...list.damage];
    for (const declaration of list.declarations) {
      const { code, include, name } = declaration;
      if (include === undefined) {
        const isUnread = isListing({ file: list, declaration }) && !found.pages.has(code);
        if (isUnread) found.add(this.parse(path.join(folder, "error_codes", `${code}.md`)));
        declarations.push(declaration);
      } else {
        // A registry may come from an untrusted folder, and must not put any file it likes on show.
        const page = include.endsWith(".md") ? this.parse(path.resolve(folder, include), code) : undefined;
        const message = `${code} includes ${include}, which ${include.endsWith(".md") ? "does not exist" : "is not a .md file"}.`;
        if (!page) damage.push({ code, message, ...name });
        declarations.push(page ? declaration : { ...declaration, form: "damaged" });
        found.add(page);
      }
      yield;
    }
    return damage.length === list.damage.length ? list : { ...list, declarations, damage };
  }

  private parse(file: string, code = pageCode(file)): RegistryFile | undefined {
    const readings = this.parsed.get(file) ?? new Map<string | undefined, RegistryFile | undefined>();
    if (!readings.has(code)) {
      const text = this.texts.read(file);
      const parsed =
        text === undefined || !(code || MACRO_CALL.test(text)) ? undefined : parseRegistryFile(file, text, code);
      readings.set(code, code || parsed?.macros.length ? parsed : undefined);
      this.parsed.set(file, readings);
    }
    return readings.get(code);
  }
}

/** The files found so far, held to the limits. */
class Found {
  readonly files = new Set<RegistryFile>();
  readonly pages = new Set<string>();
  private readonly codes = new Set<string>();
  private size = 0;

  constructor(private readonly root: string) {}

  add(file: RegistryFile | undefined): void {
    if (!file || this.files.has(file)) return;
    this.files.add(file);
    this.size += file.lines.text.length;
    for (const { code } of file.declarations) {
      this.codes.add(code);
      if (file.macros.length === 0) this.pages.add(code);
    }
    if (this.size > LIMITS.registryBytes) throw tooLarge(this.root);
    if (this.codes.size > LIMITS.registryEntries) {
      throw new Failure(
        `${this.root} is over the limit of ${LIMITS.registryEntries} entries for a registry. Name a smaller part of it.`,
      );
    }
  }
}

export function noRegistry(root: string, exists: boolean): Failure {
  return new Failure(
    exists
      ? `${root} holds no registry. Name a file with \`register_long_diagnostics!\` or \`register_diagnostics!\`, or a folder of pages such as E0001.md.`
      : `${root} does not exist. Check the path of the registry.`,
  );
}
