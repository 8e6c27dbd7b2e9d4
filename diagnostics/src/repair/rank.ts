import { PRICES, STANDINGS, type Candidate, type Fix, type Verdict } from "../fixes/fix";
import { tokensOf } from "../syntax/tokens";

const VERDICTS: readonly Verdict[] = ["compiles", "resolves", "uncovers", "untried"];

/** Best first, without the fixes that fail. Equals keep their order. */
export function rankFixes<T extends Fix>(fixes: readonly T[]): T[] {
  const isTrusted = ({ standing, verdict }: Fix): number => Number(standing === "sound" && verdict !== "untried");
  return fixes
    .filter((fix) => fix.verdict !== "fails")
    .sort(
      (a, b) =>
        isTrusted(b) - isTrusted(a) ||
        VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) ||
        byExpertChoice(a, b),
    );
}

/** Whether an editor may apply the fix without showing the others. */
export function isPreferred(fix: Fix): boolean {
  return fix.verdict === "compiles" && fix.standing === "sound";
}

/** Sound before guess before scaffold, a cheap fix before a dear one, a small one before a large one. */
export function byExpertChoice(a: Candidate, b: Candidate): number {
  return (
    byStanding(a, b) ||
    PRICES.indexOf(a.price) - PRICES.indexOf(b.price) ||
    Number(a.confidence === "unlikely") - Number(b.confidence === "unlikely") ||
    sizeOf(a) - sizeOf(b)
  );
}

export function byStanding(a: Candidate, b: Candidate): number {
  return STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing);
}

/** In coarse steps, so that a token more or less does not overrule the order in which a rule made its proposals. */
function sizeOf({ edits }: Candidate): number {
  const tokens = edits.reduce((sum, edit) => sum + 1 + tokensOf(edit.text).length, 0);
  return Math.floor(Math.log2(1 + tokens / 8));
}
