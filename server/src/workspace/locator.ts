import type { Location, TextDocumentEdit } from "vscode-languageserver";
import { Drift } from "../../../diagnostics/src/compiler/drift";
import { changesForSavedText, editsByFile } from "../../../diagnostics/src/compiler/edits";
import { EditorText } from "../../../diagnostics/src/compiler/positions";
import type { Edit, Span } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import type { Documents } from "./documents";

type Readable = Pick<Sources, "read">;

interface Moved {
  text: EditorText;
  drift: Drift;
}

/** Brings spans and edits from the text that was checked to the text that the editor has now. */
export class Locator {
  private readonly moved = new WeakMap<Readable, Map<string, Moved>>();

  constructor(private readonly documents: Documents) {}

  /** The text that `locate` refers to. */
  textOf(sources: Readable, file: string): EditorText {
    return this.shown(sources, file).text;
  }

  follow(sources: Readable, span: Span): Span {
    return this.shown(sources, span.file).drift.follow(span);
  }

  locate(sources: Readable, span: Span): Location {
    return {
      uri: this.documents.uriOf(span.file),
      range: this.textOf(sources, span.file).rangeOf(this.follow(sources, span)),
    };
  }

  /** Null when any of the edits can no longer be placed with certainty. */
  documentEdits(sources: Readable, edits: readonly Edit[]): TextDocumentEdit[] | null {
    const result: TextDocumentEdit[] = [];
    for (const [file, group] of editsByFile(edits)) {
      const current = this.documents.currentText(file);
      if (!current) return null;
      const { text, drift } = this.move(sources, file, current);
      const carried = group.flatMap((edit) => drift.carry(edit) ?? []);
      if (carried.length < group.length) return null;
      const asHeld = changesForSavedText(text.held, carried);
      result.push({
        textDocument: { uri: this.documents.uriOf(file), version: this.documents.versionOf(file) },
        edits: carried.map((edit, index) => ({ range: text.rangeOf(edit), newText: asHeld[index]?.text ?? edit.text })),
      });
    }
    return result;
  }

  /** A file that is not open is taken to be as it was checked. */
  private shown(sources: Readable, file: string): Moved {
    const open = this.documents.openText(file);
    const known = this.moved.get(sources)?.get(file);
    if (!open && known && known.drift.current === known.drift.checked) return known;
    return this.move(sources, file, open ?? new EditorText(sources.read(file) ?? ""));
  }

  private move(sources: Readable, file: string, text: EditorText): Moved {
    const byFile = this.moved.get(sources) ?? new Map<string, Moved>();
    this.moved.set(sources, byFile);
    let moved = byFile.get(file);
    if (moved?.text !== text) {
      moved = { text, drift: new Drift(sources.read(file) ?? "", text.clean) };
      byFile.set(file, moved);
    }
    return moved;
  }
}
