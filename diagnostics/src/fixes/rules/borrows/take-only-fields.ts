import type { Edit } from "../../../compiler/problem";
import { freshName, usesOf } from "../../../syntax/bindings";
import { callersOf, type Call } from "../../../syntax/calls";
import { fileOf } from "../../../syntax/code-trees";
import { hasSuffix, removeFromList, replace, replaceRange, separatorAt, textWith } from "../../../syntax/edit-builders";
import { ownerOf, typeDefinition } from "../../../syntax/items";
import { indentedLike, membersOf, nameOf } from "../../../syntax/members";
import { childOfType, contains, field, partsOf, same } from "../../../syntax/navigation";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { namesAlong } from "../../../syntax/writes";
import type { Proposal } from "../../fix";
import { mayChange } from "./cells";
import { conflictRule, type Conflict } from "./conflicts";
import { isFieldAccess, wholeLoans, type WholeLoan } from "./whole-loans";

const MOST_FIELDS = 4;

/** A function borrows a whole struct and uses a few of its fields, while its caller holds another. */
export const takeOnlyFields = conflictRule("take-only-fields", (conflict, { trees }) =>
  wholeLoans(trees, conflict).flatMap((loan) => narrowed(trees, loan, conflict)),
);

interface TakenField {
  field: string;
  name: string;
  type: string;
  isMutable: boolean;
}

function narrowed(
  trees: SyntaxTrees,
  { call, callee, parameter, whole }: WholeLoan,
  { borrow, access }: Conflict,
): Proposal[] {
  const isReceiver = parameter.type === "self_parameter";
  const item = typeDefinition(trees, isReceiver ? "Self" : (field(parameter, "type")?.text ?? ""), callee);
  const uses = usesOf(field(parameter, "pattern") ?? parameter.lastChild);
  const accesses = uses.flatMap((use) => (isFieldAccess(use) && use.parent) || []);
  const body = field(callee, "body");
  if (
    !item ||
    !body ||
    accesses.length < uses.length ||
    ownerOf(callee)?.type === "trait_item" ||
    field(ownerOf(callee), "trait")
  )
    return [];

  const fields = membersOf(item).flatMap((declaration): TakenField | [] => {
    const own = accesses.filter((access) => field(access, "field")?.text === nameOf(declaration));
    const isMutable = /\bmut\b/.test(parameter.text) && own.some((access) => mayChange(trees, access));
    const type = field(declaration, "type")?.text ?? "";
    return own.length > 0
      ? { field: nameOf(declaration), name: freshName(nameOf(declaration), body), type, isMutable }
      : [];
  });
  // It helps only if the other side of the conflict keeps to a field that the function leaves alone.
  const held = [borrow, access].flatMap(namesAlong);
  if (fields.length === membersOf(item).length || fields.some((each) => each.isMutable && held.includes(each.field)))
    return [];
  const callers = callersOf(trees, callee);
  if (
    fields.length > MOST_FIELDS ||
    callers.some(({ node }) => contains(callee, node)) ||
    (isReceiver && !call.receiver)
  )
    return [];
  const mark = ({ isMutable }: TakenField): string => (isMutable ? "&mut " : "&");
  const lent = (owner: string): string => fields.map((each) => `${mark(each)}${owner}.${each.field}`).join(", ");
  const declared = fields.map((each) => `${each.name}: ${mark(each)}${each.type}`).join(", ");
  const inside = [
    declared ? replace(parameter, declared) : removeFromList(parameter),
    ...accesses.map((access) =>
      throughReference(access, fields.find((each) => each.field === field(access, "field")?.text)?.name ?? ""),
    ),
  ];

  const path = contains(ownerOf(callee), call.node) ? "Self" : nameOf(item);
  const calling = (name: string, { node, receiver, args }: Call, owner: SyntaxNode): Edit => {
    const opening = field(node, "arguments")?.startIndex ?? node.endIndex;
    if (isReceiver && receiver)
      return replaceRange(
        node,
        node.startIndex,
        opening + 1,
        `${path}::${name}(${lent(owner.text)}${declared && args[0] ? ", " : ""}`,
      );
    const argument = owner.parent?.type === "reference_expression" ? owner.parent : owner;
    return declared ? replace(argument, lent(owner.text)) : removeFromList(argument);
  };
  const effect = { cost: "borrows only the fields that it uses", price: "conversion", restates: true } as const;
  const list = fields.map((each) => `\`${each.field}\``).join(", ") || "nothing";
  if (callers.length === 1 && !childOfType(callee, "visibility_modifier")) {
    return [
      {
        title: `Make \`${nameOf(callee)}\` take only ${list}`,
        ...effect,
        edits: [...inside, calling(nameOf(callee), call, whole)],
      },
    ];
  }
  // Its other callers keep the function as it is, which now hands its fields to a second one.
  const name = `${nameOf(callee)}_with`;
  const own = uses[0]?.text ?? "self";
  const forwarded = partsOf(field(callee, "parameters")).map((each) =>
    same(each, parameter) ? lent(own) : (field(each, "pattern")?.text ?? "self"),
  );
  const forwarding = `{\n\t${ownerOf(callee) ? "Self::" : ""}${name}(${forwarded.filter(Boolean).join(", ")})${/\basync\b/.test(childOfType(callee, "function_modifiers")?.text ?? "") ? ".await" : ""}\n}`;
  const renamed = textWith(callee, [replace(field(callee, "name") ?? callee, name), ...inside]);
  const second = fileOf(callee) === fileOf(call.node) ? renamed.replace(/^pub(\(.*?\))? /, "") : renamed;
  const edits = [
    replace(body, `${indentedLike(callee, forwarding)}\n${separatorAt(callee)}${second}`),
    ...(isReceiver ? [] : [replace(call.name, name)]),
    calling(name, call, whole),
  ];
  return [{ title: `Add \`${name}\`, which takes only ${list}`, ...effect, edits }];
}

/** The field is a reference now. */
function throughReference(access: SyntaxNode, name: string): Edit {
  const isLent = access.parent?.type === "reference_expression" && access.parent.parent?.type === "arguments";
  return isLent && access.parent
    ? replace(access.parent, name)
    : replace(access, hasSuffix(access) ? name : `*${name}`);
}
