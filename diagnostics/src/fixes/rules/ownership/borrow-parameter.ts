import type { Edit } from "../../../compiler/problem";
import { within } from "../../../compiler/spans";
import { bindingOf, usesOf } from "../../../syntax/bindings";
import { argumentFor, asCall, callersOf, methodCallOn, parametersTaking } from "../../../syntax/calls";
import { insertBefore, keepOnly, prefix, replace } from "../../../syntax/edit-builders";
import { parametersOf, signaturesTiedTo } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { enclosingFunction, field, partsOf, same } from "../../../syntax/navigation";
import { removeMut } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { isReference, isScalar, mayBeSame, referent } from "../../../syntax/type-queries";
import { fixRule, type Mistake, type Proposal } from "../../fix";
import { quoted } from "../../quoted";
import { mutableAccess } from "../borrows/mutable-access";
import { isChangedParameter, moveRule } from "./moves";

/** Methods of `String` and `Vec` that a slice lacks, or answers with another type. */
const OWNER_METHODS = /^(clone|capacity|as_str|as_slice)$/;

/** A function takes ownership of an argument that its caller still needs. */
export const borrowParameter = moveRule("borrow-parameter", (move, mistake) =>
  parametersTaking(mistake.trees, move.kind === "value" ? move.value : null).flatMap((parameter) =>
    byReference(mistake, parameter),
  ),
);

/** The same, where the caller has only a reference to give. */
export const borrowParameterForReference = fixRule({
  name: "borrow-parameter-for-reference",
  kinds: ["type-mismatch"],
  propose(mistake) {
    const [{ at, expected, found }] = mistake.diagnosis.mismatches;
    const argument =
      isReference(found) && mayBeSame(referent(found), expected) && !isScalar(expected)
        ? mistake.trees.nodeAt(at)
        : null;
    const proposals = parametersTaking(mistake.trees, argument).flatMap((parameter) => byReference(mistake, parameter));
    return proposals.map((proposal) => ({
      ...proposal,
      confidence: "unlikely",
      edits: proposal.edits.filter((edit) => !within(edit, at)),
    }));
  },
});

function byReference(mistake: Mistake, parameter: SyntaxNode): Proposal[] {
  const { trees } = mistake;
  const [callee, name, type] = [enclosingFunction(parameter), field(parameter, "pattern"), field(parameter, "type")];
  if (!callee || !name || !type || type.type === "reference_type") return [];
  const isChanged = isChangedParameter(mistake, name);
  const cost = isChanged ? "the caller's value is changed in place" : "changes the signature";
  // A function that changes its own copy and returns it is not meant to change the caller's.
  if (isChanged && field(callee, "return_type")?.text === type.text) return [];
  const index = parametersOf(callee).findIndex((other) => same(other, parameter));
  const uses = usesOf(name);
  const mayNeedOwner = uses.some(
    (use) => use.parent?.type === "reference_expression" || OWNER_METHODS.test(methodCallOn(use)?.name.text ?? ""),
  );
  const shared = new Set([borrowedForm(type), ...(mayNeedOwner ? [`&${type.text}`] : [])]);
  const proposals = (isChanged ? [`&mut ${type.text}`] : [...shared]).map((form, rank): Proposal => {
    const signatures = signaturesTiedTo(trees, callee).flatMap((tied) => {
      const twin = parametersOf(tied)[index];
      return twin ? [...removeMut(field(twin, "pattern")), replace(field(twin, "type") ?? twin, form)] : [];
    });
    const calls = callersOf(trees, callee).flatMap((call) => {
      const argument = argumentFor(call, callee, index);
      return argument && !same(bindingOf(argument), name) ? lend(trees, argument, form) : [];
    });
    const title = `Make \`${nameOf(callee)}\` take ${quoted(name.text)} as ${quoted(form)}`;
    return {
      title,
      cost,
      price: "signature",
      edits: [...signatures, ...calls],
      confidence: rank > 0 ? "unlikely" : undefined,
    };
  });
  // A loop over the parameter now yields references; `&item` copies them out again.
  const items = uses.flatMap((use) => (use.parent?.type === "for_expression" && field(use.parent, "pattern")) || []);
  const [first] = proposals;
  if (!first || isChanged || items.length === 0) return proposals;
  const copying = items.map((item) => insertBefore(item, "&"));
  return [...proposals, { ...first, title: `${first.title}, and copy its items`, edits: [...first.edits, ...copying] }];
}

function borrowedForm(type: SyntaxNode): string {
  const inner = partsOf(field(type, "type_arguments"))[0]?.text;
  if (type.text === "String") return "&str";
  if (field(type, "type")?.text === "Vec" && inner) return `&[${inner}]`;
  return /^(dyn|impl) .*\+/.test(type.text) ? `&(${type.text})` : `&${type.text}`;
}

/** Passes a reference. A copy that was only made to be given away goes, unless the function would change the original. */
function lend(trees: SyntaxTrees, argument: SyntaxNode, form: string): Edit[] {
  if (form.startsWith("&mut ")) return [...prefix(argument, "&mut "), ...mutableAccess(trees, argument)];
  const call = asCall(argument);
  const source = call?.receiver ?? call?.args[0];
  const makesString = /^(to_string|to_owned|into|from)$/.test(call?.name.text ?? "");
  if (form === "&str" && makesString && source?.type === "string_literal") return keepOnly(argument, source);
  return [
    ...prefix(argument, "&"),
    ...(call?.name.text === "clone" && call.receiver ? keepOnly(argument, call.receiver) : []),
  ];
}
