import type { Edit, Problem } from "../../../compiler/problem";
import { sourceOf } from "../../../syntax/code-trees";
import { replace, replaceRange } from "../../../syntax/edit-builders";
import { baseTypeName, ownerOf, parametersOf, receiverOf, signaturesTiedTo } from "../../../syntax/items";
import { membersOf, nameOf, traitImplementedBy } from "../../../syntax/members";
import { closest, distinctNodes, field, nodeAt, partsOf, same } from "../../../syntax/navigation";
import { quotedIn } from "../../../syntax/places";
import {
  innerTypes,
  isMutableReference,
  isReference,
  withoutReferences,
  writableType,
} from "../../../syntax/printed-types";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal } from "../../fix";
import { CHANGES_SIGNATURE } from "../types/costs";
import { setReturnType } from "../types/return-type";

const RECEIVERS = ["&self", "&mut self", "self"];

/** A method whose signature differs from the one that its trait declares. */
export const traitSignature: FixRule = {
  name: "trait-signature",
  codes: ["E0053", "E0049", "E0050", "E0185", "E0186", "E0195", "E0276", "E0326", "E0643"],
  propose(context) {
    const { problem, trees } = context;

    const member = closest(nodeAt(trees, problem.span), "function_item", "const_item");
    const declared = membersOf(traitImplementedBy(trees, ownerOf(member))).find(
      (other) => nameOf(other) === nameOf(member),
    );
    if (!member) return [];
    if (!declared) return fromMessage(member, problem);
    const name = nameOf(member);
    const others = signaturesTiedTo(trees, member).filter((other) => !same(other, member) && !same(other, declared));
    const inImpl: Proposal = {
      title: `Give \`${name}\` the trait's signature`,
      ...CHANGES_SIGNATURE,
      edits: conform(member, declared),
    };
    const inTrait: Proposal = {
      title: `Change the trait's \`${name}\` to match`,
      price: "signature",
      cost: "every implementation must follow",
      edits: [declared, ...others].flatMap((signature) => conform(signature, member)),
    };
    const isOutvoted = others.length > 0 && others.every((other) => conform(other, member).length === 0);
    return isOutvoted
      ? [{ ...inTrait, confidence: "likely" }, inImpl]
      : [inImpl, { ...inTrait, confidence: "unlikely" }];
  },
};

/** Gives `target` the signature of `model`, and keeps its names for the parameters. */
function conform(target: SyntaxNode, model: SyntaxNode): Edit[] {
  const [name, list] = [field(target, "name"), field(target, "parameters")];
  if (!name || !list)
    return distinctNodes([field(target, "type")]).map((type) => replace(type, field(model, "type")?.text ?? type.text));
  const own = parametersOf(target);
  const parameters = parametersOf(model).map((parameter, index) => {
    const named = own[index] ?? parameter;
    return (
      named.text.slice(0, (field(named, "type")?.startIndex ?? named.startIndex) - named.startIndex) +
      field(parameter, "type")?.text
    );
  });
  const all = [...distinctNodes([receiverOf(model)]).map(({ text }) => text), ...parameters];
  const present = partsOf(list);
  const inList =
    present.length === all.length
      ? present.map((parameter, index) => replace(parameter, all[index] ?? ""))
      : [replace(list, `(${all.join(", ")})`)];
  const tailEnd = (callable: SyntaxNode): number => callable.lastChild?.previousSibling?.endIndex ?? callable.endIndex;
  const tail = sourceOf(model).slice(field(model, "parameters")?.endIndex, tailEnd(model));
  return [
    replaceRange(name, name.endIndex, list.startIndex, field(model, "type_parameters")?.text ?? ""),
    ...inList,
    replaceRange(list, list.endIndex, tailEnd(target), tail),
  ].filter((edit) => sourceOf(target).slice(edit.start, edit.end) !== edit.text);
}

/** For a trait of another crate, the compiler's note is all that there is. */
function fromMessage(method: SyntaxNode, problem: Problem): Proposal[] {
  const note = problem.notes.find(({ message }) => /^expected signature|from trait: /.test(message));
  const signature = quotedIn(note?.message ?? "").find((text) => text.startsWith("fn("));
  const list = field(method, "parameters");
  if (!signature || !list) return [];
  const inputs = innerTypes(signature).map((type) => writableType(type) ?? "_");
  const own = parametersOf(method);
  const takesSelf = receiverOf(method) !== null || problem.code === "E0186";
  const [self = "", ...rest] = takesSelf ? inputs : ["", ...inputs];
  const receiver = takesSelf ? [RECEIVERS[isMutableReference(self) ? 1 : isReference(self) ? 0 : 2]] : [];
  const parameters = rest.map((type, index) => {
    const written = field(own[index], "type")?.text ?? "";
    const marks = type.slice(0, type.length - withoutReferences(type).length);
    const isSameInside = baseTypeName(written) === baseTypeName(type) || baseTypeName(written) === "Self";
    return `${field(own[index], "pattern")?.text ?? "_"}: ${isSameInside ? marks + withoutReferences(written) : type}`;
  });
  const title = `Give \`${nameOf(method)}\` the trait's signature`;
  const output = signature.split(") -> ")[1];
  const edits =
    (problem.span?.start ?? 0) < list.endIndex || !output
      ? [replace(list, `(${[...receiver, ...parameters].join(", ")})`)]
      : setReturnType(method, output);
  return [{ title, ...CHANGES_SIGNATURE, edits }];
}
