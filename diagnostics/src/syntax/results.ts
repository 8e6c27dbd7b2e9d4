// What a function returns, and the edits that change it.
import type { Edit } from "../compiler/problem";
import { callersOf } from "./calls";
import { insertAfter, insertLineAfter, replace, suffix, wrap } from "./edit-builders";
import { ownerOf } from "./items";
import { appendMembers } from "./members";
import {
  CLOSURES,
  closest,
  descendants,
  field,
  partsOf,
  returnedExpressions,
  same,
  type MaybeNode,
} from "./navigation";
import type { SyntaxTrees } from "./syntax-trees";
import { type SyntaxNode } from "./syntax-trees";

export const ANY_ERROR = "Box<dyn std::error::Error>";

/** The function, closure or `async` block that a `return` or a `?` here leaves. */
export function returningFrom(node: MaybeNode): SyntaxNode | null {
  return closest(node, "function_item", ...CLOSURES);
}

/** Empty where none is written. */
export function returnTypeOf(callable: MaybeNode): string {
  return field(callable, "return_type")?.text ?? "";
}

export function isReturned(value: MaybeNode): boolean {
  return returnedExpressions(returningFrom(value?.parent)).some((each) => same(each, value));
}

/** The type that is written for where this value goes: its function's result, or its variable. */
export function typeReceiving(value: SyntaxNode): SyntaxNode | null {
  if (isReturned(value)) return field(returningFrom(value.parent), "return_type");
  return value.parent?.type === "let_declaration" ? field(value.parent, "type") : null;
}

export function setReturnType(callable: SyntaxNode, type: string): Edit[] {
  const [written, parameters] = [field(callable, "return_type"), field(callable, "parameters")];
  if (written) return [replace(written, type)];
  return parameters ? [insertAfter(parameters, ` -> ${type}`)] : [];
}

/** Makes a block's last expression a statement, and adds a new value after it. */
export function endWith(block: SyntaxNode, value: string): Edit[] {
  const last = partsOf(block).at(-1);
  if (!last) return appendMembers(block, [value]);
  const isStatement = /_(statement|declaration|item)$/.test(last.type);
  return [...(isStatement ? [] : [insertAfter(last, ";")]), insertLineAfter(last, value)];
}

/** Crates whose error type holds any other, with a message or a context. */
const REPORTING_CRATES = ["anyhow", "color_eyre", "eyre"];

/** The one of them that the user's code already uses. */
export function reportingCrate({ sources }: SyntaxTrees): string | undefined {
  const texts = [...sources.files()].map((file) => sources.read(file) ?? "");
  return REPORTING_CRATES.find((name) => texts.some((text) => text.includes(`${name}::`)));
}

function resultOfAnyError(trees: SyntaxTrees, value: string): string {
  const crate = reportingCrate(trees);
  return crate ? `${crate}::Result<${value}>` : `Result<${value}, ${ANY_ERROR}>`;
}

/** Lets a function fail, and its callers pass that on. Empty where it can already, or where a trait sets its signature. */
export function makeFallible(trees: SyntaxTrees, callable: SyntaxNode, constructor: "Ok" | "Some"): Edit[] {
  const [body, written] = [field(callable, "body"), returnTypeOf(callable)];
  if (!body || field(ownerOf(callable), "trait") || /Result|^Option/.test(written)) return [];
  const type = constructor === "Ok" ? resultOfAnyError(trees, written || "()") : `Option<${written || "()"}>`;
  const bareReturns = descendants(body, "return_expression").filter(
    (exit) => partsOf(exit).length === 0 && same(returningFrom(exit), callable),
  );
  const values = written
    ? returnedExpressions(callable).flatMap((value) => wrap(value, `${constructor}(`, ")"))
    : [...bareReturns.map((exit) => insertAfter(exit, ` ${constructor}(())`)), ...endWith(body, `${constructor}(())`)];
  // A caller that ignored the call would now ignore its failure.
  const passedOn = callersOf(trees, callable).flatMap(({ node }) =>
    suffix(node.parent?.type === "await_expression" ? node.parent : node, "?"),
  );
  return [...setReturnType(callable, type), ...passedOn, ...values];
}
