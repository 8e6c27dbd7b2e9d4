import type { Suggestion } from "../compiler/problem";

/** The compiler marks these as having placeholders even when they only rearrange or remove the user's own code. */
const COMPLETE = /^(swap these|reorder these|remove the (extra|unexpected)|did you mean|use parentheses to)/;

const LEAD_IN =
  /^(?:(?:alternatively|otherwise|or|instead|perhaps|maybe),? )?(?:consider(?: also| further| explicitly)?|try(?: to)?|you (?:can|could|may|might|must|should|probably)(?: also)?(?:(?: have)? (?:want|need|meant|mean|intended|forgotten) to)?|did you mean to)? ?/;

const VERBS = (
  "add annotate assign await bind borrow box call cast change clone collect compare constrain convert create declare " +
  "define dereference derive disambiguate enclose ensure escape extract force give ignore implement import include " +
  "indicate initialize insert introduce make mark match modify move name pass prefix provide put qualify reborrow " +
  "refer relax remove rename reorder replace restrict return rewrite set shorten slice specify split store surround " +
  "swap switch take try unbox update use wrap write"
).split(" ");

export function mayHavePlaceholder({ applicability, message }: Suggestion): boolean {
  return applicability === "HasPlaceholders" && !COMPLETE.test(message);
}

/** Whether the compiler says that its suggestion leaves a value unused. The edit is only a `;` or a `_`. */
export function ignoresValue({ message }: Suggestion): boolean {
  return /\bignore\b|semicolon here/.test(message);
}

/** "consider borrowing the value" as "Borrow the value"; null when the message names no action of its own. */
export function imperative({ message }: Suggestion): string | null {
  const clause = message.replace(/^if [^,]*, /, "").replace(LEAD_IN, "");
  const [first = "", ...rest] = clause.replace(/ if the performance cost is acceptable| here$|[:.?]$/g, "").split(" ");
  const verb = VERBS.find((known) =>
    [known, `${known.replace(/e$/, "")}ing`, `${known}${known.at(-1)}ing`].includes(first),
  );
  const object = rest.join(" ");
  if (
    !verb ||
    /^(|it|this|these|them|to|with|instead)( \w+)?$|^a conversion method$|^`[^`]+` (is|would|will) |\n/.test(object)
  )
    return null;
  return `${verb.charAt(0).toUpperCase()}${verb.slice(1)} ${object}`;
}
