import type { Span } from "../../compiler/problem";
import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import { callTaking } from "../../syntax/calls";
import { deriveLists, itemBelow, TYPE_ITEMS } from "../../syntax/items";
import { macroNameOf } from "../../syntax/macro-calls";
import { closest, enclosingStatement, field, type MaybeNode } from "../../syntax/navigation";
import type { SyntaxNode } from "../../syntax/syntax-trees";
import { tokensOf } from "../../syntax/tokens";
import type { Type } from "../../syntax/type";
import { shortType } from "../../syntax/type-names";
import { called, onLine, quoted, type Scene } from "../scene";
import type { Link } from "./chain";

/** Who asks for the trait, in words that the user has seen: "`sort()`", "the `for` loop". */
export function demandOf(scene: Scene, diagnosis: DiagnosisOf<"unmet-bound">, trait: Type): Link {
  const { demand, at, causeAt } = diagnosis;
  const node = scene.trees.nodeAt(at);
  const name = "name" in demand ? demand.name : "";
  const macro = diagnosis.macro ?? macroAround(node);
  const isDerived = demand.by === "derive" || (name !== "" && derivingItem(node) !== null);
  // What a macro's expansion calls is no part of the user's code.
  const isInternal = (isDerived || macro !== undefined) && !isWrittenAround(node, name);
  if (demand.by === "bound" && (!isInternal || (demand.at && !isDerived)))
    return [/^[a-z_]/.test(name) ? called(name) : quoted(name), demand.at ?? causeAt ?? at];
  if (isDerived) return ["the `derive`", causeAt ?? at];
  if (demand.by === "conversion") return [`the conversion to \`${shortType(demand.to)}\``, at];
  if (demand.by === "variable") return ["a local variable", at];
  if (demand.by === "parameter") return ["a parameter", at];
  return [syntaxAt(scene, at, trait, macro, isInternal && name !== ""), at];
}

function syntaxAt(scene: Scene, at: Span, { name }: Type, macro: string | undefined, isInMacro: boolean): string {
  const { code, trees } = scene;
  if (macro?.includes("assert") && !closest(trees.nodeAt(at), "string_literal") && /^(Debug|Partial)/.test(name))
    return quoted(macro);
  if (macro && /^(Display|Debug)$/.test(name)) return `\`${name === "Debug" ? "{:?}" : "{}"}\` in \`${macro}\``;
  if (name === "IntoIterator" && code.isIterated(at)) return "the `for` loop";
  if (name === "IntoFuture" && code.text(at).endsWith("await")) return "`.await`";
  if (/^(From|Try)/.test(name) && code.text(at).endsWith("?")) return "`?`";
  if (name.startsWith("Index") && closest(trees.nodeAt(at), "index_expression")) return "indexing";
  return isInMacro ? quoted(macro) : operatorAt(scene, at);
}

/** An operator, the macro that stands for one, or else just the line. */
export function operatorAt(scene: Scene, at: Span): string {
  const node = scene.trees.nodeAt(at);
  const text = node?.type === "compound_assignment_expr" ? field(node, "operator")?.text : scene.code.text(at);
  if (derivingItem(node)) return "the `derive`";
  return quoted(/^[-+*/%^&|<>=!]{1,3}$|^\w+!/.exec(text ?? "")?.[0], `the code${onLine(scene, at)}`);
}

export function isWrittenAround(node: MaybeNode, name: string): boolean {
  const code = derivingItem(node) ?? enclosingStatement(node) ?? node;
  return tokensOf(code?.text ?? "").some(({ text }) => text === name);
}

/** The struct or enum with a `derive` that the node is in, or is an attribute of. */
export function derivingItem(node: MaybeNode): SyntaxNode | null {
  const item = itemBelow(closest(node, ...TYPE_ITEMS) ?? closest(node, "attribute_item"));
  return item && deriveLists(item).length > 0 ? item : null;
}

/** The macro that has the node as a whole argument, in a format string, or among its loose tokens. */
function macroAround(node: MaybeNode): string | undefined {
  const argument = closest(node, "string_literal") ?? node;
  const name = macroNameOf(node) ?? macroNameOf(closest(node, "macro_invocation") ?? callTaking(argument)?.node);
  return name === null ? undefined : `${name}!`;
}
