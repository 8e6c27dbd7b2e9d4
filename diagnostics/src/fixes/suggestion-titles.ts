import type { Edit, Suggestion } from "../compiler/problem";
import type { Sources } from "../compiler/sources";

const LEAD_IN =
  /^(?:(?:alternatively|otherwise|or|instead|perhaps|maybe),? )?(?:consider(?: also| further| explicitly)?|try(?: to)?|you (?:can|could|may|might|must|should|probably)(?: also)?(?:(?: have)? (?:want|need|meant|mean|intended|forgotten) to)?|did you mean to)? ?/;

const VERBS = (
  "add annotate assign await bind borrow box call cast change clone collect compare constrain convert create declare " +
  "define dereference derive disambiguate enclose ensure escape extract force give ignore implement import include " +
  "indicate initialize insert introduce make mark match modify move name pass prefix provide put qualify reborrow " +
  "refer relax remove rename reorder replace restrict return rewrite set shorten slice specify split store surround " +
  "swap switch take try unbox update use wrap write"
).split(" ");

const LONGEST_TITLE = 90;
const LONGEST_CODE = 40;

/** Code in backticks, on one line and cut short. */
export function quoted(code: string): string {
  const line = code.trim().replace(/\s+/g, " ").replaceAll("`", "'");
  const letters = Array.from(line);
  return `\`${letters.length > LONGEST_CODE ? `${letters.slice(0, LONGEST_CODE - 1).join("")}…` : line}\``;
}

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

function titleOf({ message, edits }: Suggestion, sources: Sources): string {
  const imported = edits.map((edit) => /^use ([^;]+);$/.exec(edit.text.trim())?.[1]).find(Boolean);
  if (imported) return `Import \`${imported}\``;
  const order = imperative(message);
  return order && order.length <= LONGEST_TITLE ? order : describeEdits(edits, sources);
}

/** "consider borrowing the value" as "Borrow the value"; null when the message names no action of its own. */
function imperative(message: string): string | null {
  const clause = message.replace(/^if [^,]*, /, "").replace(LEAD_IN, "");
  const [first = "", ...rest] = clause.replace(/ if the performance cost is acceptable| here$|[:.?]$/g, "").split(" ");
  const verb = VERBS.find((known) =>
    [known, `${known.replace(/e$/, "")}ing`, `${known}${known.at(-1)}ing`].includes(first),
  );
  const object = rest.join(" ");
  if (!verb || /^(|it|this|these|them|to|with|instead)( \w+)?$|^a conversion method$|\n/.test(object)) return null;
  return `${verb.charAt(0).toUpperCase()}${verb.slice(1)} ${object}`;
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
  const next = /^[\p{L}\d_]+/u.exec(text.slice(first.start, first.start + LONGEST_CODE))?.[0];
  return `Add ${quoted(opening)}${next ? ` before ${quoted(next)}` : ""}${more}`;
}
