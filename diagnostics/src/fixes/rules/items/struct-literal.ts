import { enclosingCall } from "../../../syntax/calls";
import { insertBefore, replace } from "../../../syntax/edit-builders";
import { typeDefinition } from "../../../syntax/items";
import { memberNamed, membersOf, nameOf } from "../../../syntax/members";
import { field } from "../../../syntax/navigation";
import { fixRule } from "../../fix";

/** A struct or variant with named fields that is built like a tuple, as with another language's constructor. */
export const structLiteral = fixRule({
  name: "struct-literal",
  kinds: ["misused-name"],
  propose({ diagnosis: { name }, node, trees }) {
    const call = enclosingCall(node);
    const list = field(call?.node, "arguments");
    const variant = memberNamed(typeDefinition(trees, call?.path?.text ?? "", node), name);
    const names = membersOf(variant ?? typeDefinition(trees, name, node)).map(nameOf);
    if (call?.name.text !== name || !list || names.includes("") || names.length !== call.args.length) return [];
    const space = list.text.startsWith("(\n") || names.length === 0 ? "" : " ";
    const labels = call.args.flatMap((value, index) =>
      value.text === names[index] ? [] : [insertBefore(value, `${names[index]}: `)],
    );
    const [opening, closing] = [list.firstChild ?? list, list.lastChild ?? list];
    const edits = [replace(opening, ` {${space}`), ...labels, replace(closing, `${space}}`)];
    const doubt = labels.length > 1 ? "the values may be meant in another order" : undefined;
    return [
      {
        title: `Name the fields of \`${name}\``,
        price: "free",
        cost: "takes them in the order of their declaration",
        doubt,
        edits,
      },
    ];
  },
});
