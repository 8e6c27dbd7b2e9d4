import type { TextDocumentEdit } from "vscode-languageserver";
import type { Edit } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { Failure } from "../system/failure";
import type { Locator } from "./locator";

const MOST_OFFERS = 200;

/** Edits that the client has been shown and may ask for later, when the text may have moved. */
export class Offers {
  private readonly ids = new WeakMap<readonly Edit[], string>();
  private readonly byId = new Map<string, { texts: Map<string, string | undefined>; edits: readonly Edit[] }>();
  private count = 0;
  /** A restarted server must not take an old id for one of its own. */
  private readonly run = Date.now().toString(36);

  constructor(private readonly locator: Locator) {}

  add(sources: Sources, edits: readonly Edit[]): string {
    const id = this.ids.get(edits) ?? `${this.run}-${++this.count}`;
    this.ids.set(edits, id);
    this.byId.delete(id);
    this.byId.set(id, { texts: new Map(edits.map(({ file }) => [file, sources.read(file)])), edits });
    for (const oldest of this.byId.keys()) {
      if (this.byId.size <= MOST_OFFERS) break;
      this.byId.delete(oldest);
    }
    return id;
  }

  editsOf(id: string): TextDocumentEdit[] {
    const offer = this.byId.get(id);
    const edits = offer && this.locator.documentEdits({ read: (file) => offer.texts.get(file) }, offer.edits);
    if (!edits)
      throw new Failure(
        "The code has changed since this fix was found, so it was not applied. Save the file to get new fixes.",
      );
    return edits;
  }
}
