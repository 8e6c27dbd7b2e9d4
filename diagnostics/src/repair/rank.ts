import { tokensOf } from "../syntax/tokens";
import { PRICES, type Candidate, type Fix, type Verdict } from "../fixes/fix";

const VERDICTS: readonly Verdict[] = ["compiles", "resolves", "uncovers", "untried"];

/** Best first, without the fixes that fail. Equals keep their order. */
export function rankFixes<T extends Fix>(fixes: readonly T[]): T[] {
  return fixes
    .filter((fix) => fix.verdict !== "fails")
    .sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) || byExpertChoice(a, b));
}

/** Whether an editor may apply the fix without showing the others. */
export function isPreferred(fix: Fix): boolean {
  return fix.verdict === "compiles" && !fix.scaffold;
}

/** A real fix before a scaffold, a cheap one before a dear one, a small one before a large one. */
export function byExpertChoice(a: Candidate, b: Candidate): number {
  return (
    Number(a.scaffold) - Number(b.scaffold) ||
    PRICES.indexOf(a.price) - PRICES.indexOf(b.price) ||
    Number(a.confidence === "unlikely") - Number(b.confidence === "unlikely") ||
    sizeOf(a) - sizeOf(b)
  );
}

/** In coarse steps, so that a token more or less does not overrule the order in which a rule made its proposals. */
function sizeOf({ edits }: Candidate): number {
  const tokens = edits.reduce((sum, edit) => sum + 1 + tokensOf(edit.text).length, 0);
  return Math.floor(Math.log2(1 + tokens / 8));
}
