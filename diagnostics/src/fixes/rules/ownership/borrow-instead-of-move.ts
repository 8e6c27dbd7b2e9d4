import type { Edit } from "../../../compiler/problem";
import { usesOf } from "../../../syntax/bindings";
import { callTaking, parametersTaking } from "../../../syntax/calls";
import { insertBefore, prefix } from "../../../syntax/edit-builders";
import { typeParameterNamed } from "../../../syntax/members";
import { field, same } from "../../../syntax/navigation";
import { holdingDeclaration, mutOf, namesDeclaredBy, removeMut, valuesAssignedTo } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { quoted } from "../../quoted";
import { mayChange } from "../borrows/cells";
import { mutableAccess } from "../borrows/mutable-access";
import { borrowed, isSharedPointer, laterDropDoubt, moveRule } from "./moves";

/** Calls that keep their argument, or exist to end it; a reference would change what they mean. */
const KEEPS = /^(drop|forget|push\w*|insert|send|new|vec!|\p{Lu}\w*)$/u;

/** A `let` or a call moves a value that it only needs to look at. */
export const borrowInsteadOfMove = moveRule("borrow-instead-of-move", ({ kind, value, type }, { trees }) => {
  if (kind !== "value" || isSharedPointer(type)) return [];
  const statement = value.parent?.type === "let_declaration" ? value.parent : null;
  const call = callTaking(value);
  if (!statement && (!call || KEEPS.test(call.name.text) || takesConcreteType(trees, value))) return [];
  const [name, annotation] = [field(statement, "pattern"), field(statement, "type")];
  const retype = (mark: string): Edit[] => (annotation ? [insertBefore(annotation, mark)] : []);
  const steps = valuesAssignedTo(name);
  const title = `Borrow ${quoted(value.text)}`;
  const nodes = usesOf(name).flatMap((use) =>
    same(field(holdingDeclaration(use), "value"), use) ? namesDeclaredBy(holdingDeclaration(use)) : [],
  );
  if (steps.length > 0 && nodes.some((node) => usesOf(node).some((use) => mayChange(trees, use)))) {
    const edits = [
      ...retype("&mut "),
      ...[value, ...steps].flatMap((each) => borrowed(each, "&mut ")),
      ...nodes.flatMap(removeMut),
      ...mutableAccess(trees, value),
    ];
    return [
      {
        title: `Walk ${quoted(value.text)} by mutable reference`,
        cost: "changes reach the original",
        price: "free",
        edits,
      },
    ];
  }
  if (!mutOf(name) || steps.length > 0) {
    const edits = [...retype("&"), ...[value, ...steps].flatMap((each) => borrowed(each))];
    const doubt = value.type === "identifier" ? laterDropDoubt(trees, type, value) : undefined;
    return [{ title: `${title} instead of moving it`, cost: "nothing is copied", price: "free", doubt, edits }];
  }
  // A changed element or field is usually meant to change in place; a changed variable is meant as a copy.
  if (!name || value.type === "identifier") return [];
  const edits = [...removeMut(name), ...retype("&mut "), ...prefix(value, "&mut "), ...mutableAccess(trees, value)];
  return [
    {
      title: `${title} mutably`,
      cost: "changes reach the original",
      price: "copy",
      confidence: "unlikely",
      edits,
    },
  ];
});

function takesConcreteType(trees: SyntaxTrees, argument: SyntaxNode): boolean {
  return parametersTaking(trees, argument).some((parameter) => {
    const type = field(parameter, "type");
    return type?.type !== "abstract_type" && !typeParameterNamed(type?.text ?? "", parameter);
  });
}
