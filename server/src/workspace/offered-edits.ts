import { randomUUID } from "node:crypto";
import type { TextDocumentEdit } from "vscode-languageserver";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import type { Fix } from "../../../diagnostics/src/fixes/fix";
import type { TestsView } from "../../../protocol/page";
import { Failure } from "../system/failure";
import type { Locator } from "./locator";

const MOST_KEPT = 200;
const OUTDATED =
  "The code has changed since this fix was found, so it was not applied. Save the file to get new fixes.";

export interface OfferedEdit {
  edits: readonly Edit[];
  /** Those of its files, as they were checked. */
  texts: Pick<Sources, "read">;
  /** Tells which check it came from, without keeping that alive. */
  sources: WeakRef<Sources>;
  isScaffold: boolean;
  /** The crate that it would add. Its edits are only a sketch until the user has chosen it. */
  newPackage?: string;
}

/** Edits that the client has been shown and may ask for later, when the text may have moved. */
export class OfferedEdits {
  /** What the tests said, for the fixes that the user has tried with them. */
  readonly tested = new WeakMap<readonly Edit[], TestsView>();
  private readonly ids = new WeakMap<readonly Edit[], string>();
  private readonly byId = new Map<string, OfferedEdit>();

  constructor(private readonly locator: Locator) {}

  addFix(sources: Sources, fix: Fix): string {
    return this.add(sources, fix.edits, fix.standing === "scaffold", fix.newPackage);
  }

  add(sources: Sources, edits: readonly Edit[], isScaffold = false, newPackage?: string): string {
    // A link that applies a fix holds its id, which no text in a file must be able to foretell.
    const id = this.ids.get(edits) ?? randomUUID();
    this.ids.set(edits, id);
    this.byId.delete(id);
    const texts = new Map(edits.map(({ file }) => [file, sources.read(file)]));
    const offer = { edits, texts: { read: (file: string) => texts.get(file) }, sources: new WeakRef(sources) };
    this.byId.set(id, { ...offer, isScaffold, newPackage });
    for (const oldest of this.byId.keys()) {
      if (this.byId.size <= MOST_KEPT) break;
      this.byId.delete(oldest);
    }
    return id;
  }

  get(id: string): OfferedEdit {
    const offer = this.byId.get(id);
    if (!offer) throw new Failure(OUTDATED);
    return offer;
  }

  editsOf(id: string): TextDocumentEdit[] {
    const edits = this.editsIfPlaceable(id);
    if (!edits) throw new Failure(OUTDATED);
    return edits;
  }

  editsIfPlaceable(id: string): TextDocumentEdit[] | null {
    const offer = this.byId.get(id);
    return offer ? this.locator.documentEdits(offer.texts, offer.edits) : null;
  }
}
