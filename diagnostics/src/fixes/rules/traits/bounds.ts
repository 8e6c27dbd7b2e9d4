import type { Edit } from "../../../compiler/problem";
import type { Bound } from "../../../diagnosis/traits/bounds";
import { enclosingCall } from "../../../syntax/calls";
import { insertAfter, insertBefore, wrap } from "../../../syntax/edit-builders";
import { baseTypeName, itemsNamed } from "../../../syntax/items";
import { nameOf, predicatesOn, typeParameterNamed } from "../../../syntax/members";
import { closest, descendants, enclosingFunction, field, partsOf, type MaybeNode } from "../../../syntax/navigation";
import { evidentType } from "../../../syntax/places";
import { isReturned, returnTypeOf, typeReceiving } from "../../../syntax/results";
import type { SyntaxNode } from "../../../syntax/syntax-trees";
import { parseType, type Type } from "../../../syntax/type";
import { mayBeSame, withoutReferences, writableType } from "../../../syntax/type-queries";
import { fixRule, type Mistake } from "../../fix";
import { BOUND_KINDS, lackedBounds } from "./lacked-bounds";

const NOT_IN_PRELUDE = new Map([
  ["Debug", "std::fmt::Debug"],
  ["Display", "std::fmt::Display"],
  ["Hash", "std::hash::Hash"],
  ["FromStr", "std::str::FromStr"],
]);

/** A type parameter is used in a way that its bounds do not promise. */
export const bounds = fixRule({
  name: "bounds",
  kinds: [...BOUND_KINDS, "unsupported-operation"],
  propose: (mistake) =>
    [...outerBounds(mistake), ...lackedBounds(mistake), ...unstatedBounds(mistake)].flatMap(({ type, trait }) => {
      const subject = withoutReferences(type);
      if (trait.name === "Sized" || !writableType(trait)) return [];
      const bound = spelled(trait, subject, mistake.node);
      const name = subject.form === "dyn" ? baseTypeName(subject.text.replace(/^\(| \+ .*/g, "")) : subject.text;
      const edits = addBound(subject.form === "dyn", name, bound, mistake);
      return [
        {
          title: `Require \`${name}: ${bound}\``,
          price: "signature",
          cost: "only types with the trait can be used",
          edits,
        },
      ];
    }),
});

/** `DeserializeOwned` is had through `Deserialize` for every lifetime, and is the plainer way to say so. */
function outerBounds({ diagnosis }: Mistake): Bound[] {
  const isOuter = diagnosis.kind === "unmet-bound" && diagnosis.trait.text.startsWith("for<");
  return isOuter && diagnosis.stated ? [diagnosis.stated] : [];
}

/** The bounds that a call or a member needs, where the compiler does not name them. */
function unstatedBounds({ diagnosis, node, trees }: Mistake): Bound[] {
  const on = (type: Type | undefined, traits: string[]): Bound[] =>
    type ? traits.map((trait) => ({ type, trait: parseType(trait) })) : [];
  if (diagnosis.kind === "unsupported-operation" && diagnosis.operation === "call")
    return on(diagnosis.type, closureBounds(node));
  if (diagnosis.kind !== "unknown-name") return [];
  const { name, owner } = diagnosis;
  if (/^as_(ref|mut)$/.test(name))
    return on(
      owner,
      ["str", "[u8]", "std::path::Path"].map((target) => `${name === "as_ref" ? "AsRef" : "AsMut"}<${target}>`),
    );
  if (diagnosis.namespace !== "associated-item") return [];
  const declaring = itemsNamed(trees, name, ["associated_type"], node).map((item) =>
    nameOf(closest(item, "trait_item")),
  );
  return on(owner, name === "Item" ? [...declaring, "Iterator"] : declaring);
}

/** The `Fn` bounds that the call of a parameter may need, with the types that are written near the call. */
function closureBounds(callee: SyntaxNode): string[] {
  const call = enclosingCall(callee);
  const inputs = call?.args.map(evidentType) ?? [];
  if (!call || inputs.includes(undefined)) return [];
  const written = typeReceiving(call.node)?.text;
  const isSettled = written || isReturned(call.node) || call.node.parent?.type === "expression_statement";
  const outputs = isSettled ? [written] : [...new Set([returnTypeOf(enclosingFunction(callee)), inputs[0]])];
  // The loosest first, since it accepts the most closures.
  return outputs.flatMap((output) =>
    ["FnOnce", "FnMut", "Fn"].map((trait) => `${trait}(${inputs.join(", ")})${output ? ` -> ${output}` : ""}`),
  );
}

function spelled(trait: Type, subject: Type, near: SyntaxNode): string {
  const imports = descendants(near.tree.rootNode, "use_declaration").flatMap(
    ({ text }) => text.match(/\b\w+(?=\s*[,;}])/g) ?? [],
  );
  const path = imports.includes(trait.name) ? trait.name : (NOT_IN_PRELUDE.get(trait.name) ?? trait.path);
  // A reference on one side of an operator is more often a slip than a part of the bound.
  const isOperator = /^(Partial(Eq|Ord)|Add|Sub|Mul|Div|Rem)$/.test(trait.name);
  if (!isOperator || trait.parts.some((part) => !mayBeSame(withoutReferences(part), subject)))
    return path + (writableType(trait) ?? "").slice(trait.path.length);
  return trait.name.startsWith("Partial") ? path : `${path}<Output = ${subject.text}>`;
}

function addBound(isObject: boolean, name: string, bound: string, { node, trees }: Mistake): Edit[] {
  if (isObject || name === "Self") {
    const trait = isObject ? itemsNamed(trees, name, ["trait_item"], node)[0] : closest(node, "trait_item");
    return extend(trait, field(trait, "type_parameters") ?? field(trait, "name"), bound);
  }
  const opaque = descendants(field(enclosingFunction(node), "parameters"), "abstract_type").find(
    ({ text }) => text === name,
  );
  if (opaque)
    return opaque.parent?.type === "reference_type"
      ? wrap(opaque, "(", ` + ${bound})`)
      : wrap(opaque, "", ` + ${bound}`);
  const parameter = typeParameterNamed(name, node);
  return extend(predicatesOn(parameter?.parent?.parent, name)[0] ?? parameter, field(parameter, "name"), bound);
}

function extend(holder: MaybeNode, head: MaybeNode, bound: string): Edit[] {
  const last = partsOf(field(holder, "bounds")).at(-1);
  if (!last) return head ? [insertAfter(head, `: ${bound}`)] : [];
  // After `Fn() -> T`, a `+` would be read as part of the return type.
  return [last.text.includes("->") ? insertBefore(last, `${bound} + `) : insertAfter(last, ` + ${bound}`)];
}
