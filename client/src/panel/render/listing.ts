import type { Location } from "vscode-languageserver-protocol";
import type { Excerpt } from "../../../../protocol/page";
import { renderCodeLine, sharedIndent, type Mark } from "./code-line";
import { button, icon } from "./controls";
import type { Highlight } from "./highlight";
import { listingRows, type Row } from "./listing-rows";
import { markup, type Content, type Markup } from "./markup";

/** Something said about a place in the user's code. */
export interface Note {
  place: Location;
  /** With none, the place is only marked. */
  content?: Markup;
  /** The classes of its row and of its mark in the code. */
  style: string;
}

/** Draws beside a row. `reached` is how many notes stand above it. */
export type Gutter = (row: Row, reached: number) => Content;

const LONGEST_LINE = 600;

/** The user's lines, with each note under its line as a button that goes there. */
export function renderListing(
  notes: readonly Note[],
  excerpts: readonly Excerpt[],
  highlight: Highlight,
  gutter: Gutter = () => "",
): Markup {
  const rows = listingRows(
    notes.map(({ place }) => place),
    excerpts,
  );
  const lines = rows.filter((row) => row.kind === "code");
  const texts = lines.map(({ text }) => (text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text));
  const tokens = highlight(texts.join("\n"), "rust");
  const indent = sharedIndent(texts);
  const digits = lines.reduce((most, { line }) => Math.max(most, String(line + 1).length), 1);
  const numbered = (text: string | number): Markup =>
    markup`<span class="number" aria-hidden="true">${String(text).padStart(digits)}</span>`;
  let reached = 0;
  let shownLines = 0;

  function renderRow(row: Row): Content {
    const beside = gutter(row, reached);
    switch (row.kind) {
      case "file": {
        const link = button({ type: "reveal", location: row.place }, row.name, { style: "link" });
        return markup`<div class="row file">${beside}<span class="remark">${icon("file")}${link}</span></div>`;
      }
      case "back":
        return markup`<div class="row back">${beside}<span class="remark">${icon("loop")}back to line ${row.line + 1}</span></div>`;
      case "gap":
        return markup`<div class="row gap">${beside}${numbered("⋮")}</div>`;
      case "code": {
        const marks = row.notes.flatMap((index) => markOf(notes[index], row.text)).sort(widestFirst);
        const code = renderCodeLine(tokens[shownLines++] ?? [], marks, indent);
        return markup`<div class="row source">${beside}${numbered(row.line + 1)}${code}</div>`;
      }
      case "note": {
        const note = notes[reached++];
        if (!note?.content) return "";
        const line = markup`<span class="unseen">, line ${note.place.range.start.line + 1}</span>`;
        const content = [beside, numbered(""), markup`<span class="said">${note.content}${line}</span>`];
        return button({ type: "reveal", location: note.place }, content, { style: `row note ${note.style}` });
      }
    }
  }

  return markup`${rows.map(renderRow)}`;
}

function markOf(note: Note | undefined, text: string): Mark[] {
  if (!note) return [];
  const { start, end } = note.place.range;
  return [{ start: start.character, end: end.line > start.line ? text.length : end.character, style: note.style }];
}

/** So that a mark inside another stays visible. */
function widestFirst(one: Mark, other: Mark): number {
  return other.end - other.start - (one.end - one.start);
}
