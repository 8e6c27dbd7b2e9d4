import { bindingOf } from "../../../syntax/bindings";
import { parametersTaking } from "../../../syntax/calls";
import { typeParameterNamed } from "../../../syntax/members";
import { contains, field } from "../../../syntax/navigation";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { Doubt } from "../revision";

/** A generic function that passes itself a reference to its own parameter checks, but can never be built. */
export const endlessInstances: Doubt = ({ edits, before }) => {
  for (const edit of edits.filter(({ text }) => text.startsWith("&"))) {
    const argument = before.nodeAt({ ...edit, end: edit.start + 1 });
    const isOwn = (parameter: SyntaxNode): boolean => {
      const type = field(parameter, "type");
      const isGeneric = type?.type === "abstract_type" || typeParameterNamed(type?.text ?? "", parameter) !== null;
      return (
        isGeneric && contains(parameter, bindingOf(argument)) && !edits.some(({ start }) => start === type?.startIndex)
      );
    };
    if (parametersTaking(before, argument).some(isOwn))
      return "each level of the recursion then has another type, and the build fails";
  }
  return undefined;
};
