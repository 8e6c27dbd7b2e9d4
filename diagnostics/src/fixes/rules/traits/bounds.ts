import type { Edit } from "../../../compiler/problem";
import { asCall } from "../../../syntax/calls";
import { insertAfter, insertBefore, wrap } from "../../../syntax/edit-builders";
import { baseTypeName, itemsNamed } from "../../../syntax/items";
import { nameOf, typeParameterNamed } from "../../../syntax/members";
import {
  childOfType,
  closest,
  descendants,
  enclosingFunction,
  field,
  nodeAt,
  partsOf,
  returnedExpressions,
  same,
} from "../../../syntax/navigation";
import { evidentType, quotedIn } from "../../../syntax/places";
import { withoutReferences, writableType } from "../../../syntax/printed-types";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, Proposal, RuleContext } from "../../fix";
import { unmetBounds, type UnmetBound } from "./unmet-bounds";

const NOT_IN_PRELUDE: ReadonlyMap<string, string> = new Map([
  ["Debug", "std::fmt::Debug"],
  ["Display", "std::fmt::Display"],
  ["Hash", "std::hash::Hash"],
  ["FromStr", "std::str::FromStr"],
]);

/** A type parameter is used in a way that its bounds do not promise. */
export const bounds: FixRule = {
  name: "bounds",
  codes: ["E0277", "E0369", "E0368", "E0599", "E0618", "E0220"],
  propose(context) {
    const node = nodeAt(context.trees, context.problem.span);
    if (!node) return [];
    const guessed = [callable, ofAssociatedType, ofConversion].flatMap((guess) => guess(context, node));
    return [...unmetBounds(context), ...guessed].flatMap(({ type, trait }) => {
      const name = withoutReferences(type);
      return spellings(trait, name, node).flatMap((bound): Proposal[] => {
        const edits = addBound(name, bound, node, context.trees);
        const title = `Require \`${name.replace(/^\(?dyn /, "").replace(/ \+ '\w+\)$/, "")}: ${bound}\``;
        return edits.length > 0
          ? [{ title, price: "signature", cost: "only types with the trait can be used", edits }]
          : [];
      });
    });
  },
};

function spellings(trait: string, parameter: string, near: SyntaxNode): string[] {
  const name = baseTypeName(trait);
  if (name === "Sized" || !writableType(trait)) return [];
  const imports = descendants(near.tree.rootNode, "use_declaration").flatMap(
    ({ text }) => text.match(/\b\w+(?=\s*[,;}])/g) ?? [],
  );
  const path = imports.includes(name) ? trait.slice(trait.indexOf(name)) : (NOT_IN_PRELUDE.get(name) ?? trait);
  return [/^(Add|Sub|Mul|Div|Rem)$/.test(name) && !path.includes("<") ? `${path}<Output = ${parameter}>` : path];
}

/** The `Fn` bounds that the call of a parameter may need, with the types that are written near the call. */
function callable({ problem }: RuleContext, node: SyntaxNode): UnmetBound[] {
  const call = problem.code === "E0618" ? asCall(closest(node, "call_expression")) : null;
  const type = quotedIn(problem.message)[0];
  if (!call || !type) return [];
  const inputs = call.args.map(evidentType);
  if (inputs.includes(undefined)) return [];
  const owner = enclosingFunction(node);
  const isReturned = returnedExpressions(owner).some((value) => same(value, call.node));
  const holder = call.node.parent?.type === "let_declaration" ? call.node.parent : null;
  const returned = field(owner, "return_type")?.text;
  const written = isReturned ? returned : field(holder, "type")?.text;
  const isDiscarded = call.node.parent?.type === "expression_statement";
  const outputs = written || isReturned || isDiscarded ? [written] : [...new Set([returned, inputs[0]])];
  // The loosest first, since it accepts the most closures.
  return outputs.flatMap((output) =>
    ["FnOnce", "FnMut", "Fn"].map((trait) => ({
      type,
      trait: `${trait}(${inputs.join(", ")})${output ? ` -> ${output}` : ""}`,
    })),
  );
}

/** The compiler names these traits but leaves their argument open. */
function ofConversion({ problem }: RuleContext): UnmetBound[] {
  const [, method, type] = /^no method named `(as_ref|as_mut)` found for [^`]*`(.+?)`/.exec(problem.message) ?? [];
  if (!type) return [];
  return ["str", "[u8]", "std::path::Path"].map((target) => ({
    type,
    trait: `${method === "as_ref" ? "AsRef" : "AsMut"}<${target}>`,
  }));
}

function ofAssociatedType({ problem, trees }: RuleContext, node: SyntaxNode): UnmetBound[] {
  const [member = "", type = ""] = problem.code === "E0220" ? quotedIn(problem.message) : [];
  if (!member) return [];
  const declaring = itemsNamed(trees, member, ["associated_type"], node).map((item) =>
    nameOf(closest(item, "trait_item")),
  );
  return [...declaring, ...(member === "Item" ? ["Iterator"] : [])].map((trait) => ({ type, trait }));
}

function addBound(name: string, bound: string, from: SyntaxNode, trees: SyntaxTrees): Edit[] {
  const object = /^\(?dyn (\w+)/.exec(name)?.[1];
  if (name === "Self" || object) {
    const trait = object ? itemsNamed(trees, object, ["trait_item"], from)[0] : closest(from, "trait_item");
    const head = field(trait, "type_parameters") ?? field(trait, "name");
    return head ? [extend(field(trait, "bounds"), head, bound)] : [];
  }
  const opaque = descendants(field(enclosingFunction(from), "parameters"), "abstract_type").find(
    ({ text }) => text === name,
  );
  if (opaque)
    return opaque.parent?.type === "reference_type"
      ? wrap(opaque, "(", ` + ${bound})`)
      : [insertAfter(opaque, ` + ${bound}`)];
  const parameter = typeParameterNamed(name, from);
  const head = field(parameter, "name");
  if (!parameter || !head) return [];
  const clause = childOfType(parameter.parent?.parent, "where_clause");
  const predicate = partsOf(clause).find((each) => field(each, "left")?.text === name);
  return [extend(field(predicate ?? parameter, "bounds"), head, bound)];
}

function extend(present: SyntaxNode | null, head: SyntaxNode, bound: string): Edit {
  const last = partsOf(present).at(-1);
  if (!last) return insertAfter(head, `: ${bound}`);
  // After `Fn() -> T`, a `+` would be read as part of the return type.
  return last.text.includes("->") ? insertBefore(last, `${bound} + `) : insertAfter(last, ` + ${bound}`);
}
