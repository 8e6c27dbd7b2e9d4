import type { Edit } from "../../../compiler/problem";
import { declaredType } from "../../../syntax/bindings";
import { insertAfter, replace, replaceRange, wrap } from "../../../syntax/edit-builders";
import { contains, field, isField } from "../../../syntax/navigation";
import { initialValue, removeMut } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { fixRule, type Proposal } from "../../fix";
import { importFromSync } from "./imports";
import { handlesFor, sharedVariableOf, SHARING_KINDS } from "./shared-variable";

const OPERATIONS: Readonly<Record<string, string>> = {
  "+=": "fetch_add",
  "-=": "fetch_sub",
  "|=": "fetch_or",
  "&=": "fetch_and",
  "=": "store",
};

/** Threads count in one number, or set one flag. Each step is whole in itself, so no lock is needed. */
export const shareAsAtomic = fixRule({
  name: "share-as-atomic",
  kinds: SHARING_KINDS,
  propose(mistake) {
    const shared = sharedVariableOf(mistake);
    const value = initialValue(shared?.variable);
    if (!shared || !value || shared.uses.some(({ type }) => type === "string_literal")) return [];
    const { variable, workers, uses, needsArc, doubt } = shared;
    const readsAndWrites = (worker: SyntaxNode): boolean =>
      new Set(uses.filter((use) => contains(worker, use)).map((use) => operationOn(use) === undefined)).size > 1;
    if (workers.some(readsAndWrites)) return [];
    const hasOtherOrdering = /\bcmp::(\{[^}]*)?Ordering\b/.test(variable.tree.rootNode.text);
    const ordering = `${hasOtherOrdering ? "std::sync::atomic::" : ""}Ordering::SeqCst`;
    const imports = [...(needsArc ? ["Arc"] : []), ...(hasOtherOrdering ? [] : ["atomic::Ordering"])];
    const written = declaredType(variable);
    return typesOf(written, value).map((type): Proposal => {
      const atomic = `Atomic${type.charAt(0).toUpperCase()}${type.slice(1)}`;
      const edits = [
        ...importFromSync(variable, [...imports, `atomic::${atomic}`]),
        ...(needsArc ? handlesFor(shared) : []),
        ...removeMut(variable),
        ...(written ? [replace(written, needsArc ? `Arc<${atomic}>` : atomic)] : []),
        ...(needsArc ? wrap(value, `Arc::new(${atomic}::new(`, "))") : wrap(value, `${atomic}::new(`, ")")),
        ...uses.flatMap((use) => atomically(use, ordering)),
      ];
      const title = `Share \`${variable.text}\` between the threads as an \`${atomic}\``;
      return {
        title,
        price: "conversion",
        cost: "each step is atomic, and wraps round on overflow",
        restates: true,
        doubt,
        edits,
      };
    });
  },
});

/** A bare `0` is an `i32`, unless the code around it wants a length. */
function typesOf(written: SyntaxNode | null, value: SyntaxNode): string[] {
  const type = written?.text ?? /[iu](\d+|size)$/.exec(value.text)?.[0];
  if (type) return /^(bool|[iu](8|16|32|64|size))$/.test(type) ? [type] : [];
  if (value.type === "boolean_literal") return ["bool"];
  return value.type === "integer_literal" ? ["i32", "usize"] : [];
}

function operationOn(use: SyntaxNode): string | undefined {
  const isTarget = isField(use, "left") && /assignment/.test(use.parent?.type ?? "");
  return isTarget ? (OPERATIONS[use.nextSibling?.text ?? ""] ?? "") : undefined;
}

function atomically(use: SyntaxNode, ordering: string): Edit[] {
  const [operation, operand] = [operationOn(use), field(use.parent, "right")];
  if (!operation || !operand) return wrap(use, "", `.load(${ordering})`);
  const call = [
    replaceRange(use, use.endIndex, operand.startIndex, `.${operation}(`),
    insertAfter(operand, `, ${ordering})`),
  ];
  // `fetch_add` gives the old value, and `+=` gave none.
  const isValue = use.parent?.parent?.type !== "expression_statement" && operation !== "store";
  if (!isValue || !use.parent) return call;
  return use.parent.parent?.type === "block"
    ? [...call, insertAfter(operand, ";")]
    : [...call, ...wrap(use.parent, "{ ", "; }")];
}
