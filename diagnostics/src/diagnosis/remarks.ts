// Which of the compiler's own words add to a story, and which only repeat it.
import type { Label, Note, Problem } from "../compiler/problem";

const TOLD_IN_NOTES =
  /^\s*(expected|required|within `|the trait `|the following|for that trait|partial move|\d+ redundant|items from traits|mutable references are|requirement|see <|consider using `--verbose|the full name for the type|associated types for the current|this error originates|`.+` implements trait|values in a scope|all local)|defined here$|takes ownership of|calling this operator|have similar names, but/;
const TOLD_IN_LABELS = /^(unsatisfied|the trait `|required |doesn't satisfy|method cannot be called)/;

/** Suggestions are among the fixes, and notes about a place need their excerpt. */
export function untoldNotes({ notes, suggestions }: Problem): Note[] {
  const suggested = new Set(suggestions.map(({ message }) => message));
  return notes.filter(
    ({ message, labels }) => labels.length === 0 && !suggested.has(message) && !TOLD_IN_NOTES.test(message),
  );
}

/** Empty where the label says nothing new. */
export function untoldText({ text }: Label, { message }: Problem): string {
  return text === message || TOLD_IN_LABELS.test(text) ? "" : text;
}
