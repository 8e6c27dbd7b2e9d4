import { insertBefore, separatorAt, startsItsLine } from "../../../syntax/edit-builders";
import { membersOf, topOf } from "../../../syntax/members";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import { quotedIn } from "../../../syntax/places";
import { innerTypes, outerName, referent } from "../../../syntax/printed-types";
import type { FixRule, Proposal } from "../../fix";
import { FREE } from "../types/costs";

/** Where a trait's method shows an associated type: its return type, or one of that type's arguments. */
const SHOWN_BY: ReadonlyMap<string, readonly [container: string, index: number]> = new Map([
  ["Item", ["Option", 0]],
  ["Err", ["Result", 1]],
  ["Error", ["Result", 1]],
]);

/** An `impl` that lacks an associated type which its method already spells out. */
export const associatedTypes: FixRule = {
  name: "associated-types",
  codes: ["E0046"],
  propose({ problem, trees }) {
    const block = closest(nodeAt(trees, problem.span), "impl_item");
    const [name = "", ...others] = quotedIn(problem.message);
    const [first] = membersOf(block);
    if (!first || others.length > 0 || !/^\p{Lu}\p{Ll}/u.test(name)) return [];
    const [container, index = 0] = SHOWN_BY.get(name) ?? [];
    return membersOf(block).flatMap((method): Proposal[] => {
      const returned = field(method, "return_type")?.text ?? "";
      const type = outerName(returned) === container ? innerTypes(returned)[index] : referent(returned);
      if (!type || type.includes("Self::")) return [];
      const top = topOf(first);
      const text = `type ${name} = ${type};`;
      return [
        {
          title: `Add \`${text}\``,
          ...FREE,
          edits: [insertBefore(top, `${text}${startsItsLine(top) ? "\n" : ""}${separatorAt(top)}`)],
        },
      ];
    });
  },
};
