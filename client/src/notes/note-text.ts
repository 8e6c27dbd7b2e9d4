import type { LineNote } from "../../../protocol/messages";

/** Of code, in a window of 1400 pixels with the explorer and the minimap. No extension is told the real width. */
const COLUMNS = 99;
/** A note's font is smaller, and not monospaced. */
const LETTERS_PER_COLUMN = 1.3;
/** After a longer line, too little of a note would be in view. */
export const LONGEST_LINE = 48;
const SHORTEST_SENTENCE = 24;
const LONGEST_FIX = 56;
const MARKS = { sound: "Fix", guess: "Guess", scaffold: "Scaffold" };
/** A piece of code, which is never cut, or else a place where a clause ends. */
const CLAUSE_END = /`[^`]*`|([;:.](?= |$)|,? (?=(?:and|but|so|which|while|because) ))/g;
const WORD_END = /`[^`]*`|(,? )/g;

/** What fits from that column on. The fix must stay in view, so the sentence gives way. */
export function noteParts(
  { sentence, fix }: Pick<LineNote, "sentence" | "fix">,
  column: number,
): { sentence: string; fix: string } {
  const room = Math.floor((COLUMNS - column) * LETTERS_PER_COLUMN);
  const offer = fix ? `${MARKS[fix.standing]}: ${shortened(fix.title, LONGEST_FIX)}` : "";
  return { sentence: shortened(sentence, Math.max(SHORTEST_SENTENCE, room - offer.length - 1)), fix: offer };
}

/** As many whole clauses as fit, or else words. */
function shortened(text: string, room: number): string {
  if (text.length <= room) return text;
  const lastOf = (ends: RegExp): RegExpExecArray | undefined =>
    [...text.matchAll(ends)].findLast((end) => end[1] !== undefined && end.index < room && end.index >= room / 3);
  const end = lastOf(CLAUSE_END) ?? lastOf(WORD_END);
  return text.slice(0, end?.index ?? room - 1) + (end?.[1] === "." ? "." : "…");
}
