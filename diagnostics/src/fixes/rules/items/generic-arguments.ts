import type { Edit } from "../../../compiler/problem";
import { addGenericParameter, insertAfter, replace } from "../../../syntax/edit-builders";
import { TYPE_ITEMS, typeDefinition } from "../../../syntax/items";
import { genericsOf, nameOf, removeGeneric, typeParameterNamed } from "../../../syntax/members";
import { closest, field, nodeAt, partsOf } from "../../../syntax/navigation";
import type { FixRule } from "../../fix";
import { FREE } from "../types/costs";

/** A generic type or function that is given too few or too many arguments, or has them in the wrong order. */
export const genericArguments: FixRule = {
  name: "generic-arguments",
  codes: ["E0107", "E0747", "E0794"],
  propose({ problem, trees }) {
    const node = nodeAt(trees, problem.span);
    const generic = closest(node, "generic_type", "generic_function");
    const given = partsOf(field(generic, "type_arguments"));
    const lifetimes = given.filter(({ type }) => type === "lifetime");
    if (!node) return [];
    if (problem.code === "E0747") {
      const sorted = [...lifetimes, ...given.filter(({ type }) => type !== "lifetime")];
      return [
        {
          title: "Put the lifetimes first",
          ...FREE,
          edits: given.map((argument, index) => replace(argument, sorted[index]?.text ?? "")),
        },
      ];
    }
    if (problem.code === "E0794" || /lifetime arguments? but/.test(problem.message)) {
      const [lifetime] = lifetimes;
      return lifetime && generic?.type === "generic_function"
        ? [{ title: "Let the compiler infer the lifetimes", ...FREE, edits: [removeGeneric(lifetime)] }]
        : [];
    }
    const wanted = Number(
      /^expected (?:at least )?(\d+) generic/.exec(problem.labels.find(({ primary }) => primary)?.text ?? "")?.[1],
    );
    const last = problem.message.startsWith("missing generics") ? undefined : given.at(-1);
    const count = wanted - (last ? given.length - lifetimes.length : 0);
    if (!(count > 0)) return [];
    const supply = (names: string[]): Edit =>
      last ? insertAfter(last, `, ${names.join(", ")}`) : insertAfter(node, `<${names.join(", ")}>`);
    const owner = closest(node, "block", "function_item", "impl_item", "type_item", ...TYPE_ITEMS);
    if (!owner || owner.type === "block")
      return [
        { title: "Let the compiler infer the other types", ...FREE, edits: [supply(Array<string>(count).fill("_"))] },
      ];
    const declared = genericsOf(typeDefinition(trees, node.text, node))
      .filter(({ type }) => type === "type_parameter")
      .slice(-count);
    const names = declared.map(nameOf);
    const fresh = declared.filter((parameter) => !typeParameterNamed(nameOf(parameter), node)).map(({ text }) => text);
    if (names.length < count) return [];
    const edits = [supply(names), ...(fresh.length > 0 ? addGenericParameter(owner, fresh.join(", ")) : [])];
    return [
      {
        title: `Pass \`${names.join("`, `")}\` on to \`${node.text}\``,
        price: "signature",
        cost: "the item becomes generic",
        edits,
      },
    ];
  },
};
