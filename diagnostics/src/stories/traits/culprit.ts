import type { Span } from "../../compiler/problem";
import type { Unmet } from "../../diagnosis/traits/bounds";
import { typeDefinition } from "../../syntax/items";
import { fieldTypesOf, nameOf } from "../../syntax/members";
import { field } from "../../syntax/navigation";
import type { SyntaxNode } from "../../syntax/syntax-trees";
import { parseType, type Type } from "../../syntax/type";
import { mayBeSame, withoutReferences } from "../../syntax/type-queries";
import { quoted, type Scene } from "../scene";
import type { BoundWords } from "./bound-words";
import { derivingItem } from "./demand";

const MOST_FIELDS = 6;

/** A clause that starts from the user's field or type at the end of a chain, where the chain ends in one. */
export function culpritClause(scene: Scene, facts: Unmet & { at: Span }, words: BoundWords): string | undefined {
  const { trees } = scene;
  const node = trees.nodeAt(facts.at);
  const lacks = `does not implement ${words.needed}`;
  const holder = facts.chain.at(-1)?.type;
  const item = derivingItem(node) ?? (holder && typeDefinition(trees, holder.name, node));
  const types = item?.type === "struct_item" ? fieldTypesOf(item) : [];
  const [own, twin] = types.filter((type) => isWrittenAs(type, facts.type));
  if (item && own && !twin && field(own.parent, "name"))
    return `the field \`${nameOf(own.parent)}\` of \`${nameOf(item)}\` is of type ${words.type(facts.type)}, which ${lacks}`;
  // A derive often hands a struct's fields on as a tuple.
  const { form, parts } = facts.type;
  const isAllFields = parts.length === types.length && parts.every((part, at) => isWrittenAs(types[at], part));
  if (item && form === "tuple" && parts.length > 1 && isAllFields) {
    const names = types.slice(0, MOST_FIELDS).map((type) => nameOf(type.parent) || type.text);
    const order = quoted(`${names.join(", ")}${types.length > MOST_FIELDS ? ", …" : ""}`);
    return `the fields of \`${nameOf(item)}\`, in their order ${order}, make ${words.type(facts.type)}, which ${lacks}`;
  }
  const isDeep = facts.chain.filter(({ trait }) => trait && trait.name !== facts.trait.name).length > 1;
  return isDeep && facts.typeAt ? `${words.type(facts.type)} ${lacks}` : undefined;
}

function isWrittenAs(written: SyntaxNode | undefined, type: Type): boolean {
  return written !== undefined && mayBeSame(withoutReferences(parseType(written.text)), withoutReferences(type));
}
