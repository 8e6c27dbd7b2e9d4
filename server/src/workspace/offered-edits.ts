import type { TextDocumentEdit } from "vscode-languageserver";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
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
  private count = 0;
  /** A restarted server must not take an old id for one of its own. */
  private readonly run = Date.now().toString(36);

  constructor(private readonly locator: Locator) {}

  add(sources: Sources, edits: readonly Edit[], isScaffold = false, newPackage?: string): string {
    const id = this.ids.get(edits) ?? `${this.run}-${++this.count}`;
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
    const offer = this.get(id);
    const edits = this.locator.documentEdits(offer.texts, offer.edits);
    if (!edits) throw new Failure(OUTDATED);
    return edits;
  }
}
