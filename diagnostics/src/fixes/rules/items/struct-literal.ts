import { asCall } from "../../../syntax/calls";
import { insertBefore, replaceRange } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { membersOf, nameOf } from "../../../syntax/members";
import { closest, field, nodeAt } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";

/** A struct or variant with named fields that is built like a tuple, as with another language's constructor. */
export const structLiteral: FixRule = {
  name: "struct-literal",
  codes: ["E0423", "E0533"],
  propose({ problem, trees }) {
    const call = asCall(closest(nodeAt(trees, problem.span), "call_expression"));
    const list = field(call?.node, "arguments");
    const variant = membersOf(typeDefinition(trees, call?.path?.text ?? "", call?.node)).find(
      (member) => nameOf(member) === call?.name.text,
    );
    const names = membersOf(variant ?? typeDefinition(trees, call?.name.text ?? "", call?.node)).map(nameOf);
    if (!call || !list || names.includes("") || names.length !== call.args.length) return [];
    const space = list.text.startsWith("(\n") || names.length === 0 ? "" : " ";
    const edits = [
      replaceRange(list, list.startIndex, list.startIndex + 1, ` {${space}`),
      ...call.args.flatMap((value, index) =>
        value.text === names[index] ? [] : [insertBefore(value, `${names[index]}: `)],
      ),
      replaceRange(list, list.endIndex - 1, list.endIndex, `${space}}`),
    ];
    return [
      {
        title: `Name the fields of \`${call.name.text}\``,
        price: "free",
        cost: "takes them in the order of their declaration",
        edits,
      },
    ];
  },
};
