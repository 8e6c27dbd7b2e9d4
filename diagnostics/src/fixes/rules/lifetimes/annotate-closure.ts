import type { Diagnosis } from "../../../diagnosis/diagnosis";
import { shortLivedBorrow } from "../../../diagnosis/suspects";
import { bindingNamed, bindingOf, namesIn, rootVariable, usesOf } from "../../../syntax/bindings";
import { asCall, callTaking } from "../../../syntax/calls";
import { insertAfter, insertBefore } from "../../../syntax/edit-builders";
import { callsIn } from "../../../syntax/effects";
import { ancestors, closest, distinctNodes, field, isField, partsOf } from "../../../syntax/navigation";
import { initialValue, mutOf, removeMut } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { writableType } from "../../../syntax/type-queries";
import { fixRule, type Proposal } from "../../fix";
import { quoted } from "../../quoted";

/** A closure in a variable gets its signature from its first use, and so accepts borrows of just one lifetime. */
export const annotateClosure = fixRule({
  name: "annotate-closure",
  kinds: ["not-general-enough", "dropped-while-borrowed", "borrow-conflict", "lifetime-too-short", "returns-local"],
  propose({ diagnosis, node, trees }) {
    const borrow = shortLivedBorrow(trees, diagnosis);
    const calls = [
      ...callsIn(diagnosis.kind === "not-general-enough" ? node : null),
      ...ancestors(borrow).flatMap((each) => callTaking(each) ?? []),
    ];
    const names = calls.flatMap((call) => [call.name, ...call.args.map(rootVariable)]);
    const closures = distinctNodes([
      ...[node, ...names].map((name) => initialValue(bindingOf(name))),
      closest(node, "closure_expression"),
    ]);
    return closures
      .filter((closure) => closure.type === "closure_expression" && closure.parent?.type === "let_declaration")
      .flatMap((closure) => [...withReferences(closure), ...withSignature(closure, diagnosis)]);
  },
});

function withReferences(closure: SyntaxNode): Proposal[] {
  const uses = usesOf(field(closure.parent, "pattern")).flatMap(
    (use) => (isField(use, "function") && asCall(use.parent)) || [],
  );
  const bare = partsOf(field(closure, "parameters")).flatMap((parameter, at) => {
    const given = uses.map(({ args }) => args[at]?.text ?? "");
    const mark = given.some((text) => text.startsWith("&mut ")) ? "&mut _" : "&_";
    return parameter.type === "parameter"
      ? []
      : { parameter, mark, isLent: given.some((text) => /^&|\.as_\w+\(\)$/.test(text)) };
  });
  const lent = bare.filter(({ isLent }) => isLent);
  const choices = [lent, bare, ...bare.map((each) => [each]), bare.map((each) => ({ ...each, mark: "&mut _" }))];
  return choices
    .filter((some) => some.length > 0)
    .map((some) => ({
      title: `Annotate ${some.map(({ parameter, mark }) => `\`${parameter.text}: ${mark}\``).join(" and ")}`,
      cost: "each call may then lend for as short a time as it likes",
      price: "signature",
      edits: some.map(({ parameter, mark }) => insertAfter(parameter, `: ${mark}`)),
    }));
}

/** A closure's result is not tied to its argument, unless the closure is made where such a signature is expected. */
function withSignature(closure: SyntaxNode, diagnosis: Diagnosis): Proposal[] {
  const [declaration, parameters] = [closure.parent, partsOf(field(closure, "parameters"))];
  const name = field(declaration, "pattern");
  if (
    diagnosis.kind !== "lifetime-too-short" ||
    diagnosis.demand?.by !== "return" ||
    !name ||
    field(declaration, "type")
  )
    return [];
  const inferred = writableType(diagnosis.demand.long.origin?.type)?.replace(/'\d+ /g, "").replace(/'\d+/g, "'_");
  const inputs = parameters.map((parameter) => field(parameter, "type")?.text ?? "_").join(", ");
  const result = field(closure, "return_type")?.text ?? inferred ?? "&_";
  const isSeveral = (inputs.match(/&/g)?.length ?? 0) > 1;
  const tie = (text: string): string => (isSeveral ? text.replace(/&(?!')/g, "&'c ") : text);
  const [binder, signature] = [isSeveral ? "for<'c> " : "", `(${tie(inputs)}) -> ${tie(result)}`];
  const captures = [...namesIn(closure)].some((each) => bindingNamed(each, closure));
  const [mark, trait] = mutOf(name) ? ["&mut ", "FnMut"] : ["&", "Fn"];
  const type = captures ? `${mark}dyn ${binder}${trait}${signature}` : `${binder}fn${signature}`;
  const edits = [
    insertAfter(name, `: ${type}`),
    ...(captures ? [insertBefore(closure, mark), ...removeMut(name)] : []),
  ];
  return [
    {
      title: `Declare ${quoted(name.text)} as ${quoted(type)}`,
      cost: "the closure is called through a pointer",
      price: "signature",
      edits,
    },
  ];
}
