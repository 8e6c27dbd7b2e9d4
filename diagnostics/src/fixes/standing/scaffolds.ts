import { growth, swappedWord, type TokenChange } from "../token-change";
import { isSlip } from "./slip";

const UNWRAP = / \. (?:unwrap|expect)(?:_err|_unchecked)? \(/g;

/** Patterns over the outline of the tokens, each with what adding it costs. */
const DODGES: readonly (readonly [RegExp, string])[] = [
  [/ (?:todo|unimplemented) !/g, "panics until you fill it in"],
  [/ \/\*\*\/| \.\.\.(?= )/g, "has a placeholder to fill in"],
  [/ (?:panic|unreachable) !| process :: (?:exit|abort)(?= )/g, "stops the program when it is reached"],
  [UNWRAP, "panics when there is no value"],
  [/ unsafe(?= )/g, "turns off the compiler's checks"],
  [/ \[ (?:allow|expect) \(/g, "silences the check"],
  [/ (?:leak|forget) \(| ManuallyDrop(?= )/g, "never frees the memory"],
  [/ (?:transmute|zeroed|uninitialized)(?= )/g, "turns off the compiler's checks"],
];

// Not values: a tuple's field, an array's length, a comparison with zero, a step of one, a range's start, and an arm.
const VALUE =
  /(?<! \.| ;| [!=]=| [+-] =) \d\S*(?= )(?! \.\.)| ""| (?:true|false|None)(?= )(?! =>)| (?:default|new|unwrap_or_default) \( \)| vec ! \[ \]/g;

const EFFECT = / (?!(?:if|while|match|in|return|pub) )[\p{Ll}_][\p{L}\d_]* (?:! )?[(!]/gu;

/** What an edit that compiles by dodging the question costs, or null for a real fix. */
export function scaffoldCost(change: TokenChange): string | null {
  // Putting `unwrap` for `unwarp` adds nothing that the user did not write.
  const swap = swappedWord(change);
  if (swap && isSlip(swap.was.text, swap.now.text, () => false)) return null;
  const dodge = dodgeCost(change);
  if (dodge) return dodge;
  if (inventsValue(change)) return "makes up a value";
  const assignments = growth(change, / =(?= )/g) - growth(change, / (?:let|type|const|static)(?= )/g);
  const dropsEffect = growth(change, / ;/g) < 0 && (growth(change, EFFECT) < 0 || assignments < 0);
  return dropsEffect ? "removes code that does something" : null;
}

/** Only for what is a dodge wherever it stands. A new value or a removed line is one only as the answer to an error. */
export function dodgeCost(change: TokenChange): string | null {
  return DODGES.find(([pattern]) => growth(change, pattern) > idiomsOf(change, pattern))?.[1] ?? null;
}

/** A lock fails only once another thread has panicked, so the `unwrap` of one that the edit itself takes dodges nothing. */
function idiomsOf(change: TokenChange, pattern: RegExp): number {
  if (pattern !== UNWRAP) return 0;
  return Math.max(0, Math.min(growth(change, / \. lock \( \)/g), growth(change, / \. lock \( \) \. unwrap \(/g)));
}

function inventsValue(change: TokenChange): boolean {
  const addsOne = change.added.some(
    ({ kind, text }) => /^(number|string|char)$/.test(kind) || /^(true|false|None|vec|new|\w*default)$/.test(text),
  );
  // Text in the wrong quotes is not read as a literal, but it was the user's.
  const isRequoted = change.removed.some(({ text }) => /^['‘“]$/.test(text));
  return addsOne && !isRequoted && growth(change, VALUE) > 0;
}
