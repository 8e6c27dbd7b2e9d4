import type { Diagnosis, Kind } from "../../diagnosis/diagnosis";
import { shortLivedBorrow, typesInvolved } from "../../diagnosis/suspects";
import { bindingOf, declaredType, usesOf, variableOf } from "../../syntax/bindings";
import { calleesOf, callTaking, methodCallOn } from "../../syntax/calls";
import { fieldDeclarationOf } from "../../syntax/items";
import { fieldTypesOf, membersOf, nameOf } from "../../syntax/members";
import {
  ancestors,
  closest,
  contains,
  descendants,
  enclosingStatement,
  field,
  isField,
  same,
  type MaybeNode,
} from "../../syntax/navigation";
import { holdingDeclaration, namesDeclaredBy } from "../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../syntax/syntax-trees";
import { sentence } from "../scene";
import type { Teller } from "./timeline";

const GUIDE = "refers-to-itself";

/** Adds the verdict that no small edit can work, where the code asks for a shape that references cannot have. */
export function withDesign<K extends Kind>(tell: Teller<K>): Teller<K> {
  return (scene, diagnosis) => {
    const story = tell(scene, diagnosis);
    const shape = story && (selfReference(scene.trees, diagnosis) ?? graph(scene.trees, diagnosis));
    if (!story || !shape) return story;
    const verdict = `No lifetime can say that, so no small edit keeps this design: \`errata explain ${GUIDE}\` shows the usual ones.`;
    return { ...story, summary: `${sentence(shape)} ${verdict}`, guide: GUIDE };
  };
}

/** One value would own something, and hold a reference to it too. */
function selfReference(trees: SyntaxTrees, diagnosis: Diagnosis): string | undefined {
  const borrow =
    diagnosis.kind === "lifetime-too-short"
      ? field(trees.nodeAt(diagnosis.at), "right")
      : shortLivedBorrow(trees, diagnosis);
  const owner = variableOf(borrow);
  const declared =
    field(fieldDeclarationOf(trees, descendants(borrow, "field_expression").at(-1)), "type") ?? declaredType(owner);
  if (
    !borrow ||
    !owner ||
    (declared?.text.startsWith("&") && !/\bself$/.test(declared.text) && borrow.text !== owner.text)
  )
    return undefined;
  // What one of the user's methods returns may well point past its receiver.
  const getter = methodCallOn(borrow);
  if (getter && calleesOf(trees, getter).length > 0) return undefined;
  const views = [borrow, ...namesDeclaredBy(holdingDeclaration(borrow)).flatMap(usesOf)];
  for (const view of views) {
    const literal = closest(view, "struct_expression", "block");
    const holdsOwner = membersOf(literal).some(
      (each) => !contains(each, view) && same(bindingOf(each.lastNamedChild), owner),
    );
    if (holdsOwner) return `a \`${nameOf(literal)}\` would hold both \`${owner.text}\` and a reference into it`;
    const target = storeOf(view);
    const isOwnPart =
      same(variableOf(target), owner) && target?.type !== "identifier" && target?.text !== rootOfBorrow(borrow);
    if (isOwnPart && /^&|\(/.test(view.text + (view.parent?.text ?? "")))
      return `\`${owner.text}\` would hold a reference into itself`;
  }
  return undefined;
}

function rootOfBorrow(borrow: SyntaxNode): string {
  return borrow.text.replace(/^&(mut )?/, "");
}

/** The place that an expression is assigned to, or pushed on. */
function storeOf(value: SyntaxNode): MaybeNode {
  const statement = enclosingStatement(value);
  const store = ancestors(value).find(
    (node) =>
      contains(statement, node) &&
      (isField(node, "right") || /^(push\w*|insert)$/.test(callTaking(node)?.name.text ?? "")),
  );
  return store?.parent?.type === "assignment_expression" ? field(store.parent, "left") : callTaking(store)?.receiver;
}

/** Nodes that hold references to their own kind are linked after they were made, which needs `&mut` to what is borrowed. */
function graph(trees: SyntaxTrees, diagnosis: Diagnosis): string | undefined {
  if (diagnosis.kind !== "borrow-conflict" || !/^(assign|borrowMut)$/.test(diagnosis.action)) return undefined;
  const linking = enclosingStatement(trees.nodeAt(diagnosis.at));
  const isLinking = descendants(linking, "reference_expression").some(
    (link) => storeOf(link) ?? callTaking(link)?.receiver,
  );
  const node = typesInvolved(trees, diagnosis).find((item) =>
    fieldTypesOf(item).some(({ text }) => new RegExp(`&'\\w+ (mut )?${nameOf(item)}\\b`).test(text)),
  );
  return isLinking && node
    ? `values of \`${nameOf(node)}\` would refer to each other by reference, and be changed while they do`
    : undefined;
}
