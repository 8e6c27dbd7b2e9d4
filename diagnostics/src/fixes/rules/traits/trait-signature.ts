import type { Edit } from "../../../compiler/problem";
import type { DiagnosisOf } from "../../../diagnosis/diagnosis";
import { sourceOf } from "../../../syntax/code-trees";
import { replace, replaceRange } from "../../../syntax/edit-builders";
import { baseTypeName, ownerOf, parametersOf, receiverOf, signaturesTiedTo } from "../../../syntax/items";
import { memberNamed, nameOf, traitImplementedBy } from "../../../syntax/members";
import { closest, distinctNodes, field, partsOf, same } from "../../../syntax/navigation";
import { setReturnType } from "../../../syntax/results";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType } from "../../../syntax/type";
import { borrowMark, isReference, withoutReferences, writableType } from "../../../syntax/type-queries";
import { CHANGES_SIGNATURE } from "../../costs";
import { fixRule } from "../../fix";

/** A method whose signature differs from the one that its trait declares. */
export const traitSignature = fixRule({
  name: "trait-signature",
  kinds: ["wrong-signature", "lifetimes-unlike-trait"],
  propose({ diagnosis, node, trees }) {
    const member = closest(node, "function_item", "const_item");
    if (!member) return [];
    const name = nameOf(member);
    const declared = memberNamed(traitImplementedBy(trees, ownerOf(member)), name);
    const inImpl = { title: `Give \`${name}\` the trait's signature`, ...CHANGES_SIGNATURE };
    if (!declared)
      return diagnosis.kind === "wrong-signature" ? [{ ...inImpl, edits: conformToPrinted(member, diagnosis) }] : [];
    const isRenumbered =
      parametersOf(member).length !== parametersOf(declared).length && parametersOf(member).length > 0;
    const doubt = isRenumbered ? "the parameters keep their names by position" : undefined;
    const following = { ...inImpl, doubt, edits: conform(member, declared) };
    const others = signaturesTiedTo(trees, member).filter((other) => !same(other, member) && !same(other, declared));
    const edits = [declared, ...others].flatMap((signature) => conform(signature, member));
    const inTrait = {
      title: `Change the trait's \`${name}\` to match`,
      cost: "every implementation must follow",
      doubt: diagnosis.kind === "wrong-signature" ? "you may have changed the trait on purpose" : doubt,
      edits,
    };
    const isOutvoted = others.length > 0 && others.every((other) => conform(other, member).length === 0);
    return [following, { ...inTrait, price: "signature", confidence: isOutvoted ? "likely" : "unlikely" }];
  },
});

/** Gives `target` the signature of `model`, and keeps its names for the parameters. */
function conform(target: SyntaxNode, model: SyntaxNode): Edit[] {
  const [name, list] = [field(target, "name"), field(target, "parameters")];
  if (!name || !list)
    return distinctNodes([field(target, "type")]).map((type) => replace(type, field(model, "type")?.text ?? type.text));
  const parameters = parametersOf(model).map((parameter, index) => {
    const named = parametersOf(target)[index] ?? parameter;
    return (
      sourceOf(named).slice(named.startIndex, (field(named, "type") ?? named).startIndex) +
      field(parameter, "type")?.text
    );
  });
  const all = [receiverOf(model)?.text ?? [], parameters].flat();
  const present = partsOf(list);
  const inList =
    present.length === all.length
      ? present.map((parameter, index) => replace(parameter, all[index] ?? ""))
      : [replace(list, `(${all.join(", ")})`)];
  const tailEnd = (callable: SyntaxNode): number => callable.lastChild?.previousSibling?.endIndex ?? callable.endIndex;
  return [
    replaceRange(name, name.endIndex, list.startIndex, field(model, "type_parameters")?.text ?? ""),
    ...inList,
    replaceRange(
      list,
      list.endIndex,
      tailEnd(target),
      sourceOf(model).slice(field(model, "parameters")?.endIndex, tailEnd(model)),
    ),
  ].filter((edit) => sourceOf(target).slice(edit.start, edit.end) !== edit.text);
}

/** For a trait of another crate, what the compiler prints is all that there is. */
function conformToPrinted(method: SyntaxNode, { expected, lacksReceiver, at }: DiagnosisOf<"wrong-signature">): Edit[] {
  const list = field(method, "parameters");
  if (expected?.form !== "function" || !list) return [];
  const inputs = [...expected.parts];
  const output = expected.pieces.some((piece) => piece.endsWith(" -> ")) ? inputs.pop() : undefined;
  if (output && at.start >= list.endIndex) return setReturnType(method, output.text);
  const self = receiverOf(method) || lacksReceiver ? inputs.shift() : undefined;
  const parameters = inputs.map((type, index) => {
    const own = parametersOf(method)[index];
    const [written, inner] = [withoutReferences(parseType(field(own, "type")?.text ?? "")), withoutReferences(type)];
    const isSameInside = baseTypeName(written.text) === baseTypeName(inner.text) || written.name === "Self";
    const text = isSameInside ? type.text.slice(0, -inner.text.length) + written.text : (writableType(type) ?? "_");
    return `${field(own, "pattern")?.text ?? "_"}: ${text}`;
  });
  const receiver = self ? [`${isReference(self) ? borrowMark(self) : ""}self`] : [];
  return [replace(list, `(${[...receiver, ...parameters].join(", ")})`)];
}
