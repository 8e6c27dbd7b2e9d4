import type { Gap } from "../../../../diagnosis/dependencies/gap";
import type { Kind } from "../../../../diagnosis/diagnosis";
import { fixRule, type FixRule, type Mistake, type Proposal } from "../../../fix";

/** A gap in Cargo.toml shows as nearly any error about names, types or traits. */
const KINDS: readonly Kind[] = [
  "unknown",
  "unknown-name",
  "misused-name",
  "private-item",
  "unmet-bound",
  "wrong-operands",
  "type-mismatch",
  "wrong-associated-type",
  "wrong-closure",
  "wrong-signature",
  "not-dyn-compatible",
  "forbidden-word",
  "unexpected-token",
  "await-outside-async",
];

/** A rule for the errors that come from one kind of gap. It has the gap's name. */
export function gapRule<K extends Gap["kind"]>(
  name: K,
  propose: (gap: Extract<Gap, { kind: K }>, mistake: Mistake) => Proposal[],
): FixRule {
  return fixRule({
    name,
    kinds: KINDS,
    propose(mistake) {
      const gap = mistake.diagnoses.gaps.of(mistake.diagnosis.problem);
      return gap?.kind === name ? propose(gap as Extract<Gap, { kind: K }>, mistake) : [];
    },
  });
}
