import type { Edit, Suggestion } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { imperative } from "../diagnosis/advice";
import { quoted } from "./quoted";

const LONGEST_TITLE = 90;
const LONGEST_NAME = 40;

/** A title for each suggestion, no two alike where their edits differ. */
export function suggestionTitles(suggestions: readonly Suggestion[], sources: Sources): string[] {
  const titles = suggestions.map((suggestion) => titleOf(suggestion, sources));
  return suggestions.map((suggestion, index) => {
    const title = titles[index] ?? "";
    if (titles.indexOf(title) === titles.lastIndexOf(title)) return title;
    const edit = describeEdits(suggestion.edits, sources);
    return title === edit ? `${title} (${titles.slice(0, index + 1).filter((other) => other === title).length})` : edit;
  });
}

function titleOf(suggestion: Suggestion, sources: Sources): string {
  const { edits } = suggestion;
  const imported = edits.map((edit) => /^use ([^;]+);$/.exec(edit.text.trim())?.[1]).find(Boolean);
  if (imported) return `Import \`${imported}\``;
  const order = imperative(suggestion);
  return order && order.length <= LONGEST_TITLE ? order : describeEdits(edits, sources);
}

function describeEdits(edits: readonly Edit[], sources: Sources): string {
  const [first, last] = [edits[0], edits.at(-1)];
  if (!first || !last) return "Apply the compiler's suggestion";
  const text = sources.read(first.file) ?? "";
  const [opening, closing] = [first.text.trim(), last.text.trim()];
  if (edits.length === 2 && /[(<]$/.test(opening) && /^[)>]/.test(closing))
    return `Wrap in ${quoted(`${opening}…${closing}`)}`;
  const old = text.slice(first.start, first.end).trim();
  const more = edits.length > 1 ? `, with ${edits.length - 1} more ${edits.length > 2 ? "edits" : "edit"}` : "";
  if (old) return (opening ? `Change ${quoted(old)} to ${quoted(opening)}` : `Remove ${quoted(old)}`) + more;
  if (!opening) return `Change the spacing${more}`;
  const next = /^[\p{L}\d_]+/u.exec(text.slice(first.start, first.start + LONGEST_NAME))?.[0];
  return `Add ${quoted(opening)}${next ? ` before ${quoted(next)}` : ""}${more}`;
}
