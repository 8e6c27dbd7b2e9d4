import type { Edit } from "../../../compiler/problem";
import type { DiagnosisOf } from "../../../diagnosis/diagnosis";
import { variableIn, type MovedValue } from "../../../diagnosis/ownership/moved-value";
import { bindingNamed, bindingOf, declaredType, namesBoundBy } from "../../../syntax/bindings";
import { asCall, methodCallOn, type Call } from "../../../syntax/calls";
import { givesNoticedDrop, hasNoticedDrop } from "../../../syntax/destructors";
import { keepOnly, prefix } from "../../../syntax/edit-builders";
import { fieldDeclarationOf, typeDefinition } from "../../../syntax/items";
import { childOfType, closest, CLOSURES, distinctNodes, field, same, type MaybeNode } from "../../../syntax/navigation";
import { isPlainBinding, matchedValue, mutOf } from "../../../syntax/patterns";
import { dereferenced } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import { referent } from "../../../syntax/type-queries";
import { fixRule, type FixRule, type Mistake, type Proposal } from "../../fix";
import { quoted } from "../../quoted";

/** The kinds that complain of a move. A conflict has `moves` only when what it rejects is one. */
const MOVE_KINDS = ["use-after-move", "move-out", "closure-exceeds-bound", "borrow-conflict"] as const;

export type MoveMistake = Mistake<(typeof MOVE_KINDS)[number]>;

export type MoveSite = { value: SyntaxNode; type: Type } & (
  | { kind: "value" }
  | { kind: "receiver"; call: Call }
  | { kind: "loop"; loop: SyntaxNode }
  /** Parts of the value were moved into the bindings of a pattern. */
  | { kind: "pattern"; bindings: SyntaxNode[] }
  /** The value is the variable that the closure takes. */
  | { kind: "closure"; closure: SyntaxNode }
);

/** A rule that answers each of an error's moves by itself. */
export function moveRule(name: string, propose: (move: MoveSite, mistake: MoveMistake) => Proposal[]): FixRule {
  return fixRule({
    name,
    kinds: MOVE_KINDS,
    propose: (mistake) => movesOf(mistake.trees, mistake.diagnosis).flatMap((move) => propose(move, mistake)),
  });
}

/** A rule that answers all of an error's moves at once. */
export function movesRule(
  name: string,
  propose: (moves: [MoveSite, ...MoveSite[]], mistake: MoveMistake) => Proposal[],
): FixRule {
  return fixRule({
    name,
    kinds: MOVE_KINDS,
    propose(mistake) {
      const [first, ...others] = movesOf(mistake.trees, mistake.diagnosis);
      return first ? propose([first, ...others], mistake) : [];
    },
  });
}

export function movesOf(trees: SyntaxTrees, { moves, name, type = parseType("") }: MovedValue): MoveSite[] {
  const sites = distinctNodes(moves.map(({ place }) => trees.nodeAt(place)));
  const bindings = sites
    .filter((node) => /^(identifier|shorthand_field_identifier|mut_pattern|field_pattern)$/.test(node.type))
    .flatMap(namesBoundBy);
  const matched = matchedValue(bindings[0]);
  if (matched) return [{ kind: "pattern", value: matched, type, bindings }];
  return sites.flatMap((site): MoveSite | [] => {
    const closure = site.type === "closure_parameters" ? site.parent : site;
    if (closure && CLOSURES.includes(closure.type)) {
      const value = bindingNamed(variableIn(name), closure);
      return value ? { kind: "closure", value, type, closure } : [];
    }
    // The label is on the call or the operation that uses the value up, or else on the value.
    const consumer = moves.some(({ by }) => by === "method" || by === "call") ? asCall(site) : null;
    if (consumer && !consumer.receiver)
      return { kind: "value", value: consumer.name.firstNamedChild ?? consumer.name, type };
    const call = consumer ?? methodCallOn(site);
    if (call?.receiver) return { kind: "receiver", value: call.receiver, type, call };
    if (site.parent?.type === "for_expression") return { kind: "loop", value: site, type, loop: site.parent };
    const inner = site.type === "struct_expression" ? childOfType(field(site, "body"), "base_field_initializer") : site;
    const value = /field_initializer$|^(binary|try|await)_/.test(inner?.type ?? "")
      ? (inner?.firstNamedChild ?? site)
      : site;
    return /_(pattern|declaration|item)$|^string_content$/.test(value.type) ? [] : { kind: "value", value, type };
  });
}

/** Whether clones of the type share one value. */
export function isSharedPointer({ name }: Type): boolean {
  return name === "Rc" || name === "Arc";
}

/** An expression that gives a second owner: `Rc::clone(&a)` or `a.clone()`. A path shows that `Rc` is not imported. */
export function cloneOf(value: string, type: Type): string {
  return isSharedPointer(type) && type.path === type.name ? `${type.name}::clone(&${value})` : `${value}.clone()`;
}

/** The type written on the field, `let` or parameter that a place names. */
export function writtenTypeOf(trees: SyntaxTrees, place: SyntaxNode): Type {
  const reference = dereferenced(place);
  if (reference) return referent(writtenTypeOf(trees, reference));
  if (place.type === "self") return parseType(field(closest(place, "impl_item"), "type")?.text ?? "");
  const binding = bindingOf(place);
  const type = isPlainBinding(binding) ? declaredType(binding) : fieldTypeOf(trees, place);
  return parseType(type?.text ?? "");
}

function fieldTypeOf(trees: SyntaxTrees, place: SyntaxNode): MaybeNode {
  const position = /^self\.(\d+)$/.exec(place.text)?.[1];
  if (!position) return field(fieldDeclarationOf(trees, place), "type");
  return field(typeDefinition(trees, "Self", place), "body")?.childrenForFieldName("type")[Number(position)];
}

/** `*r` is borrowed by writing `r`. */
export function borrowed(value: SyntaxNode, mark = "&"): Edit[] {
  const reference = dereferenced(value);
  return reference ? keepOnly(value, reference) : prefix(value, mark);
}

/** Whether a function changes a parameter, or `self`: it is `mut`, or the compiler says that it has to be. */
export function isChangedParameter({ diagnoses, trees }: Mistake, parameter: SyntaxNode): boolean {
  const isAbout = ({ at, variable }: DiagnosisOf<"not-mutable">): boolean =>
    same(bindingNamed(variable, trees.nodeAt(at) ?? parameter), parameter);
  return mutOf(parameter) !== null || diagnoses.ofKind("not-mutable").some(isAbout);
}

export function laterDropDoubt(trees: SyntaxTrees, type: Type, value: SyntaxNode): string | undefined {
  const isNoticed = hasNoticedDrop(trees, type.text, value) || givesNoticedDrop(trees, value);
  return isNoticed ? `${quoted(value.text)} is dropped later than before` : undefined;
}
