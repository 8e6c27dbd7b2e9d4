import type { Edit } from "../../../compiler/problem";
import { bindingOf, usesOf } from "../../../syntax/bindings";
import { argumentFor, asCall, callersOf, methodCallOn, parametersTaking } from "../../../syntax/calls";
import { insertBefore, keepOnly, prefix, replace } from "../../../syntax/edit-builders";
import { parametersOf, signaturesTiedTo } from "../../../syntax/items";
import { enclosingFunction, field, partsOf, same } from "../../../syntax/navigation";
import { mutOf, removeMut } from "../../../syntax/patterns";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { quoted } from "../../suggestion-titles";
import { MutableAccess } from "../borrows/mutable-access";
import { isWrittenTo, MOVE_CODES, movesOf } from "./moves";

/** Methods of `String` and `Vec` that a slice lacks, or answers with another type. */
const OWNER_METHODS = /^(clone|capacity|as_str|as_slice)$/;

/** A function takes ownership of an argument that its caller still needs. */
export const borrowParameter: FixRule = {
  name: "borrow-parameter",
  codes: MOVE_CODES,
  propose: (context) =>
    movesOf(context)
      .flatMap((move) => (move.kind === "value" ? parametersTaking(context.trees, move.value) : []))
      .flatMap((parameter) => byReference(context, parameter)),
};

function byReference(context: RuleContext, parameter: SyntaxNode): Proposal[] {
  const { trees } = context;
  const [callee, name, type] = [enclosingFunction(parameter), field(parameter, "pattern"), field(parameter, "type")];
  if (!callee || !name || !type || type.type === "reference_type") return [];
  const isChanged = mutOf(name) !== null || isWrittenTo(context, name);
  // A function that changes its own copy and returns it is not meant to change the caller's.
  if (isChanged && field(callee, "return_type")?.text === type.text) return [];
  const index = parametersOf(callee).findIndex((other) => same(other, parameter));
  const mayNeedOwner = usesOf(name).some(
    (use) => use.parent?.type === "reference_expression" || OWNER_METHODS.test(methodCallOn(use)?.name.text ?? ""),
  );
  const forms = isChanged
    ? [`&mut ${type.text}`]
    : [...new Set([borrowedForm(type), ...(mayNeedOwner ? [`&${type.text}`] : [])])];
  const proposals = forms.map((form, rank): Proposal => {
    const signatures = signaturesTiedTo(trees, callee).flatMap((tied) => {
      const twin = parametersOf(tied)[index];
      const twinType = field(twin, "type");
      return twinType ? [...removeMut(field(twin, "pattern")), replace(twinType, form)] : [];
    });
    const calls = callersOf(trees, callee).flatMap((call) => {
      const argument = argumentFor(call, callee, index);
      const isOwnParameter = argument?.type === "identifier" && same(bindingOf(argument), name);
      return argument && !isOwnParameter ? lend(trees, argument, form) : [];
    });
    return {
      title: `Make \`${field(callee, "name")?.text}\` take ${quoted(name.text)} as ${quoted(form)}`,
      cost: isChanged ? "the caller's value is changed in place" : "changes the signature and its callers",
      price: "signature",
      edits: [...signatures, ...calls],
      ...(rank > 0 ? { confidence: "unlikely" } : {}),
    };
  });
  // A loop over the parameter now yields references; `&item` copies them out again.
  const items = usesOf(name).flatMap((use) =>
    use.parent?.type === "for_expression" ? (field(use.parent, "pattern") ?? []) : [],
  );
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

/** Passes a reference, and drops a copy that was only made to be given away. */
function lend(trees: SyntaxTrees, argument: SyntaxNode, form: string): Edit[] {
  if (form.startsWith("&mut "))
    return [...prefix(argument, "&mut "), ...new MutableAccess(trees).place(argument).edits];
  const call = asCall(argument);
  const source = call?.receiver ?? call?.args[0];
  const makesString = /^(to_string|to_owned|into|from)$/.test(call?.name.text ?? "");
  if (form === "&str" && makesString && source?.type === "string_literal") return keepOnly(argument, source);
  if (call?.name.text === "clone" && call.receiver)
    return [insertBefore(argument, "&"), ...keepOnly(argument, call.receiver)];
  return prefix(argument, "&");
}
