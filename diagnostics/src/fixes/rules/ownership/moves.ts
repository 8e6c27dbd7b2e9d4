import type { Edit } from "../../../compiler/problem";
import { bindingNamed, bindingOf, declaredType, namesBoundBy, rootVariable } from "../../../syntax/bindings";
import { asCall, methodCallOn, type Call } from "../../../syntax/calls";
import { keepOnly, prefix } from "../../../syntax/edit-builders";
import { fieldDeclarationOf } from "../../../syntax/items";
import {
  childOfType,
  closest,
  distinctNodes,
  field,
  isField,
  labelledNodes,
  nodeAt,
  same,
} from "../../../syntax/navigation";
import { isPlainBinding, matchedValue } from "../../../syntax/patterns";
import { dereferenced } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { RuleContext } from "../../fix";

/** A value was used after a move, moved while borrowed, or moved out of a place that cannot give it up. */
export const MOVE_CODES = ["E0382", "E0505", "E0507", "E0508", "E0509"];

export type Move =
  /** Assigned, passed, returned, or used as an operand. */
  | { kind: "value"; value: SyntaxNode }
  | { kind: "receiver"; value: SyntaxNode; call: Call }
  | { kind: "loop"; value: SyntaxNode; loop: SyntaxNode }
  /** Parts of the value were moved into the bindings of a pattern. */
  | { kind: "pattern"; value: SyntaxNode; bindings: SyntaxNode[] }
  | { kind: "closure"; closure: SyntaxNode; variable: SyntaxNode };

/** The moves that an error with one of `MOVE_CODES` complains of. */
export function movesOf({ problem, trees }: RuleContext): Move[] {
  const labelled = labelledNodes(
    trees,
    problem,
    /^(value|data) (partially )?moved (here|into)|moved due to (this|usage)|^\.\.\.and here/,
  );
  const bindings = labelled
    .filter((node) => /^(identifier|shorthand_field_identifier|mut_pattern|field_pattern)$/.test(node.type))
    .flatMap(namesBoundBy);
  const matched = matchedValue(bindings[0]);
  if (matched) return [{ kind: "pattern", value: matched, bindings }];
  const sites = problem.code === "E0382" ? labelled : distinctNodes([nodeAt(trees, problem.span)]);
  const variable = /`(\w+)/.exec(problem.message)?.[1] ?? "";
  return sites.flatMap((site) => classify(site, variable, problem.code === "E0382") ?? []);
}

function classify(site: SyntaxNode, name: string, isWholeCall: boolean): Move | null {
  const closure = site.type === "closure_parameters" ? site.parent : site;
  if (closure?.type === "closure_expression" || closure?.type === "async_block") {
    const variable = bindingNamed(name, closure);
    return variable && { kind: "closure", closure, variable };
  }
  // For a use after a move, the label is on the call or the operation; otherwise it is on the value.
  const consumer = isWholeCall ? asCall(site) : null;
  if (consumer && !consumer.receiver) return { kind: "value", value: consumer.name };
  const call = consumer ?? methodCallOn(site);
  if (call?.receiver) return { kind: "receiver", value: call.receiver, call };
  if (site.type === "binary_expression") return { kind: "value", value: field(site, "left") ?? site };
  const loop = isField(site, "value") ? closest(site.parent, "for_expression") : null;
  if (loop && site.parent?.type === "for_expression") return { kind: "loop", value: site, loop };
  const inner = site.type === "struct_expression" ? childOfType(field(site, "body"), "base_field_initializer") : site;
  const value = inner?.type.endsWith("field_initializer") ? (inner.firstNamedChild ?? site) : site;
  return /_(pattern|declaration|item)$|^string_content$/.test(value.type) ? null : { kind: "value", value };
}

/** The type of the moved value as the compiler prints it, or an empty string. */
export function movedType({ problem }: RuleContext): string {
  const texts = [...problem.labels.map((label) => label.text), ...problem.notes.map((note) => note.message)];
  return texts.map((text) => /move occurs because .*?has type `([^`]+)`/.exec(text)?.[1]).find(Boolean) ?? "";
}

/** `Rc` or `Arc` for a type that is one of these, whose clones share one value. */
export function sharedPointer(type: string): string | null {
  return /^(?:std::\w+::)?(Rc|Arc)</.exec(type)?.[1] ?? null;
}

/** An expression that gives a second owner: `Rc::clone(&a)` or `a.clone()`. */
export function cloneOf(name: string, type: string): string {
  const pointer = type.startsWith("std::") ? null : sharedPointer(type);
  return pointer ? `${pointer}::clone(&${name})` : `${name}.clone()`;
}

export function variableOf(expression: SyntaxNode): SyntaxNode | null {
  return bindingOf(rootVariable(expression));
}

/** The type written on the field, `let` or parameter that a place names. */
export function writtenTypeOf(trees: SyntaxTrees, place: SyntaxNode): string {
  const binding = bindingOf(place);
  const type = isPlainBinding(binding) ? declaredType(binding) : field(fieldDeclarationOf(trees, place), "type");
  return type?.text ?? "";
}

/** Whether the compiler reports that the function writes to this variable, which is not declared `mut`. */
export function isWrittenTo({ problems, trees }: RuleContext, variable: SyntaxNode): boolean {
  return problems.some((other) => {
    const site = /not declared as mutable/.test(other.message) ? nodeAt(trees, other.span) : null;
    return site !== null && same(variableOf(field(site, "left") ?? site), variable);
  });
}

/** `*r` is borrowed by writing `r`. */
export function borrowed(value: SyntaxNode): Edit[] {
  const reference = dereferenced(value);
  return reference ? keepOnly(value, reference) : prefix(value, "&");
}
