import { insertItemBefore, membersOf, topOf } from "../../../syntax/members";
import { closest } from "../../../syntax/navigation";
import { returnTypeOf } from "../../../syntax/results";
import { parseType } from "../../../syntax/type";
import { referent } from "../../../syntax/type-queries";
import { FREE } from "../../costs";
import { fixRule } from "../../fix";

/** Where a trait's method shows an associated type, if not as its return type: as one of that type's arguments. */
const SHOWN_BY = new Map<string, [container: string, index: number]>([
  ["Item", ["Option", 0]],
  ["Err", ["Result", 1]],
  ["Error", ["Result", 1]],
]);

/** An `impl` that lacks an associated type which its method already spells out. */
export const associatedTypes = fixRule({
  name: "associated-types",
  kinds: ["missing-trait-items"],
  propose({ diagnosis, node }) {
    const members = membersOf(closest(node, "impl_item"));
    const [name = "", ...others] = diagnosis.items.map((item) => item.name);
    if (!members[0] || others.length > 0 || !/^\p{Lu}\p{Ll}/u.test(name)) return [];
    const [container, index = 0] = SHOWN_BY.get(name) ?? [];
    const top = topOf(members[0]);
    return members
      .map((method) => parseType(returnTypeOf(method)))
      .map((returned) => (returned.name === container ? returned.parts[index] : referent(returned))?.text)
      .filter((type) => type && !type.includes("Self::"))
      .map((type) => `type ${name} = ${type};`)
      .map((text) => ({ title: `Add \`${text}\``, ...FREE, edits: [insertItemBefore(top, text)] }));
  },
});
