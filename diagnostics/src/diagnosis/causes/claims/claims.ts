import type { Change, ChangeOf } from "../../../project/changes/change";
import type { Comparison } from "../../../project/changes/comparison";
import type { Diagnosis } from "../../diagnosis";
import type { Claim, Claimant, Placed } from "./claim";
import { oldCall } from "./old-call";
import { oldFields } from "./old-fields";
import { hasOwner, oldName } from "./old-name";
import { oldPlace } from "./old-place";
import { oldResult } from "./old-result";
import { lacksMember, oldGenerics, oldType } from "./other-kinds";

/** Where several changes could explain an error, the earlier kind does. */
const CLAIMANTS: {
  [K in Change["kind"]]: (diagnosis: Placed, change: ChangeOf<K>, comparison: Comparison) => ReturnType<Claimant<K>>;
} = {
  renamed: oldName,
  moved: oldPlace,
  parameters: oldCall,
  fields: oldFields,
  generics: oldGenerics,
  added: lacksMember,
  result: oldResult,
  removed: oldName,
  retyped: oldType,
};

const KINDS = Object.keys(CLAIMANTS);

/** The changes that explain an error, the likeliest first. */
export function claimsOn(diagnosis: Diagnosis, changes: readonly Change[], comparison: Comparison): Claim[] {
  if (!diagnosis.at || diagnosis.problem.level !== "error") return [];
  const placed = diagnosis as Placed;
  const rank = ({ change, uses }: Claim): number =>
    (uses.length > 0 ? 0 : 100) + (hasOwner(placed, change) ? 0 : 20) + KINDS.indexOf(change.kind);
  const claims = changes
    .flatMap((change): Claim[] => {
      const uses = (CLAIMANTS[change.kind] as Claimant<Change["kind"]>)(placed, change, comparison);
      return uses ? [{ change, uses }] : [];
    })
    .sort((a, b) => rank(a) - rank(b));
  // One name can have been that of two items.
  const isOutranked = ({ change, uses }: Claim, at: number): boolean =>
    claims
      .slice(0, at)
      .some(
        (other) => other.change.now !== change.now && uses.length > 0 && uses.every((use) => other.uses.includes(use)),
      );
  return claims.filter((claim, at) => !isOutranked(claim, at));
}
