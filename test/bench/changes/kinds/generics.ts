import { insertAfter, insertBefore, replace } from "../../black-box/tokens";
import { drafted, pick, type Kind } from "../draft";
import { spanOf, type Code, type Item } from "../items";
import { PRIMITIVE, field, fieldsOf, nodeAt, spanOfField, typeOfField } from "../syntax";
import { hasNamedFields, withOneMoreField } from "./fields";

function ownFields(code: Code, type: Item) {
  const variants = code.items.filter(({ owner }) => owner === type);
  return [type, ...variants].flatMap((owner) => fieldsOf(code, owner));
}

function declare(type: Item, parameter: string) {
  const list = field(type, "type_parameters");
  if (!list) return insertAfter(spanOfField(type, "name"), `<${parameter}>`);
  return insertBefore(spanOf(type.file, list.lastChild!), `, ${parameter}`);
}

/** Gives the argument wherever the type is written as a type. */
function supply(code: Code, type: Item, argument: string) {
  return type.uses.flatMap((use) => {
    const name = nodeAt(code, use);
    const path = name.parent!.type === "scoped_type_identifier" ? name.parent! : name;
    if (name.type !== "type_identifier" || /^struct_(expression|pattern)$/.test(path.parent!.type)) return [];
    const list = path.parent!.type === "generic_type" ? field({ node: path.parent! }, "type_arguments") : null;
    return list ? insertBefore(spanOf(use.file, list.lastChild!), `, ${argument}`) : insertAfter(use, `<${argument}>`);
  });
}

/** A `&'static` field gets a lifetime of its own. A type that has none is committed with one first. */
const gainLifetime: Kind["draft"] = (item, code) => {
  if (item.kind !== "type" || field(item, "type_parameters")) return undefined;
  const note = `\`${item.name}\` gained a lifetime`;
  const mend = supply(code, item, "'static");
  const borrowed = ownFields(code, item)
    .map(typeOfField)
    .find(({ text }) => text.startsWith("&'static"));
  if (borrowed) {
    const loosened = replace(spanOf(item.file, borrowed), borrowed.text.replace("'static", "'a"));
    return drafted(note, [declare(item, "'a"), loosened], mend);
  }
  if (!hasNamedFields(item) || fieldsOf(code, item).length === 0) return undefined;
  const before = withOneMoreField(code, item, "origin", "&'static str", '"input"');
  const broken = [
    declare(item, "'a"),
    withOneMoreField(code, item, "origin", "&'a str", "").definition,
    ...before.uses,
  ];
  return { note, head: [before.definition, ...before.uses], broken, right: [...broken, ...mend] };
};

const gainTypeParameter: Kind["draft"] = (item, code, roll) => {
  if (item.kind !== "type") return undefined;
  const types = ownFields(code, item).map(typeOfField);
  const chosen = pick(
    types.filter(({ text }) => PRIMITIVE.test(text) || text === "String"),
    roll,
  );
  if (!chosen) return undefined;
  const parameter = chosen.text === "String" ? "S" : "N";
  const change = [declare(item, parameter), replace(spanOf(item.file, chosen), parameter)];
  return drafted(`\`${item.name}\` is now generic over a \`${chosen.text}\``, change, supply(code, item, chosen.text));
};

export const GENERICS: Record<string, Kind> = {
  "gained-lifetime": { count: 4, draft: gainLifetime },
  "gained-type-parameter": { count: 4, draft: gainTypeParameter },
};
