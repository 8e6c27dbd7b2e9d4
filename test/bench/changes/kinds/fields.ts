import type { Edit } from "../../../../diagnostics/src/compiler/problem";
import { insertAfter, insertBefore, partsIn, replace, type Part, type Token } from "../../black-box/tokens";
import { drafted, pick, removal, type Kind } from "../draft";
import { spanOf, type Code, type Item } from "../items";
import { snakeCase } from "../new-names";
import { ancestorsOf, field, fieldsOf, isImport, nodeAt, spanOfField, typeOfField } from "../syntax";

type Drafter = Kind["draft"];

function isTuple(item: Item) {
  return item.kind !== "field" && field(item, "body")?.type === "ordered_field_declaration_list";
}

export function hasNamedFields(item: Item) {
  return field(item, "body")?.type === "field_declaration_list";
}

function accessesOf(item: Item) {
  return item.uses.filter(({ previous }) => previous?.text === ".");
}

/** The literals and patterns of a struct or variant with named fields. */
function bracesOf(code: Code, owner: Item) {
  const keys = fieldsOf(code, owner).flatMap(({ uses }) => uses.filter(({ previous }) => previous?.text !== "."));
  return [...new Set(keys.map(({ parent }) => parent!))].map((open) => ({
    open,
    parts: partsIn(open, code.files.get(open.file)!),
  }));
}

/** Those of a tuple struct or variant. */
function parenthesesOf(code: Code, owner: Item) {
  const isOwnSelf = (token: Token) => {
    const impl = ancestorsOf(nodeAt(code, token)).find(({ type }) => type === "impl_item");
    return impl !== undefined && field({ node: impl }, "type")!.text.replace(/<.*/s, "") === owner.name;
  };
  const selves = [...code.tokens.values()].flat().filter(({ text, next }) => text === "Self" && next?.text === "(");
  const names = [...owner.uses, ...(owner.kind === "type" ? selves.filter(isOwnSelf) : [])];
  const opens = names.flatMap(({ next }) => (next?.text === "(" ? [next] : []));
  return opens.map((open) => ({ open, parts: partsIn(open, code.files.get(open.file)!) }));
}

function isRest({ text }: Part) {
  return text.startsWith("..");
}

function isPattern(code: Code, open: Token) {
  return nodeAt(code, open).parent?.type === "struct_pattern";
}

/** Puts a field first in a struct or variant, and in each literal and pattern that lists them all. */
export function withOneMoreField(code: Code, owner: Item, name: string, type: string, value: string) {
  const first = fieldsOf(code, owner)[0]!.node;
  const open = spanOf(owner.file, field(owner, "body")!.firstChild!);
  const gap =
    first.startPosition.row > owner.node.startPosition.row ? `\n${" ".repeat(first.startPosition.column)}` : " ";
  const visibility = first.text.startsWith("pub") ? `${first.firstChild!.text} ` : "";
  const uses = bracesOf(code, owner)
    .filter(({ parts }) => !parts.some(isRest))
    .map(({ open, parts }) => {
      const space = code.files.get(open.file)!.slice(open.end, parts[0]!.start);
      return insertAfter(open, `${/^\s+$/.test(space) ? space : " "}${name}: ${isPattern(code, open) ? "_" : value},`);
    });
  return { definition: insertAfter(open, `${gap}${visibility}${name}: ${type},`), uses };
}

const remove: Drafter = (item, code, roll) => {
  if (!hasNamedFields(item) || fieldsOf(code, item).length === 0) return undefined;
  const [name, type, value] = pick(
    [
      ["dirty", "bool", "false"],
      ["generation", "u32", "0"],
      ["cached", "Option<usize>", "None"],
    ],
    roll,
  )!;
  const { definition, uses } = withOneMoreField(code, item, name!, type!, value!);
  return removal(`\`${item.name}\` lost its field \`${name}\``, [definition], uses);
};

const add: Drafter = (item, code, roll) => {
  if (!hasNamedFields(item) || fieldsOf(code, item).length === 0) return undefined;
  const name = pick(["revision", "priority", "quota"], roll)!;
  const { definition, uses } = withOneMoreField(code, item, name, "u32", "1");
  // A pattern needs no value, so a repair may rightly finish those.
  if (uses.some(({ text }) => text.endsWith("_,"))) return undefined;
  return {
    ...drafted(`\`${item.name}\` gained the field \`${name}\``, [definition], []),
    proof: [definition, ...uses],
  };
};

function declaration(item: Item, name?: string) {
  const before = item.node.type === "field_declaration" ? item.node.firstChild : item.node.previousSibling;
  const visibility = before?.type === "visibility_modifier" ? `${before.text} ` : "";
  return `${visibility}${name ? `${name}: ` : ""}${typeOfField(item).text}`;
}

/** The struct or variant as a tuple of the fields in that order, from named fields or from another order. */
function asTuple(code: Code, owner: Item, order: Item[]) {
  const fields = fieldsOf(code, owner);
  const body = spanOfField(owner, "body");
  const named = hasNamedFields(owner);
  const start = named ? field(owner, "body")!.previousSibling!.endIndex : body.start;
  const end = named && owner.kind === "type" ? ";" : "";
  const definition = replace({ ...body, start }, `(${order.map((item) => declaration(item)).join(", ")})${end}`);
  const lists = (named ? bracesOf(code, owner) : parenthesesOf(code, owner)).filter(
    ({ parts }) => parts[0]?.text !== "..",
  );
  const valueOf = (parts: Part[], item: Item) => {
    if (!named)
      return parts.slice(0, parts.some(isRest) ? parts.findIndex(isRest) : undefined)[fields.indexOf(item)]?.text;
    const part = parts.find(({ tokens }) =>
      tokens.some((token) => token.previous?.text !== "." && item.uses.includes(token)),
    );
    return part?.text.replace(/^\w+\s*:(?!:)\s*/, "");
  };
  const uses: Edit[] = lists.map(({ open, parts }) => {
    const span = { file: open.file, start: open.previous!.end, end: open.partner!.end };
    return replace(span, `(${order.map((item) => valueOf(parts, item) ?? "_").join(", ")})`);
  });
  const accesses = order.flatMap((item, index) => accessesOf(item).map((use) => replace(use, String(index))));
  return { definition, uses: [...uses, ...accesses] };
}

const toTuple: Drafter = (item, code) => {
  const fields = fieldsOf(code, item);
  if (!hasNamedFields(item) || fields.length === 0 || fields.length > 4) return undefined;
  const { definition, uses } = asTuple(code, item, fields);
  return drafted(`\`${item.name}\` became a tuple`, [definition], uses);
};

/** Named fields have no order that matters, so such a type is committed as a tuple first. */
const reorder: Drafter = (item, code) => {
  const fields = fieldsOf(code, item);
  if (new Set(fields.map((each) => typeOfField(each).text)).size < 2 || fields.length > 4) return undefined;
  const before = hasNamedFields(item) ? asTuple(code, item, fields) : undefined;
  const after = asTuple(code, item, fields.toReversed());
  return {
    note: `the fields of \`${item.name}\` were reversed`,
    head: before ? [before.definition, ...before.uses] : [],
    broken: [after.definition, ...(before?.uses ?? [])],
    right: [after.definition, ...after.uses],
  };
};

function namesFor(fields: Item[]) {
  const byType = fields.map((item) => /\b[A-Z]\w+(?!.*\b[A-Z]\w+)/.exec(typeOfField(item).text)?.[0]);
  const plain = fields.length === 1 ? ["value"] : ["first", "second", "third", "fourth"];
  return byType.map((name, at) =>
    name && byType.indexOf(name) === at && !/^(Box|Type|Self)$/.test(name) ? snakeCase(name) : plain[at]!,
  );
}

const toNamed: Drafter = (item, code) => {
  const fields = fieldsOf(code, item);
  if (!isTuple(item) || fields.length === 0 || fields.length > 4) return undefined;
  const names = namesFor(fields);
  const body = spanOfField(item, "body");
  const end = item.kind === "type" ? item.node.endIndex : body.end;
  const definition = replace(
    { ...body, end },
    ` { ${fields.map((each, at) => declaration(each, names[at])).join(", ")} }`,
  );
  const lists = parenthesesOf(code, item).flatMap(({ open, parts }) => [
    replace(open, " { "),
    ...parts.flatMap((part, at) =>
      isRest(part) || part.text === names[at] ? [] : insertBefore(part, `${names[at]}: `),
    ),
    replace(open.partner!, " }"),
  ]);
  const accesses = fields.flatMap((each, at) => accessesOf(each).map((use) => replace(use, names[at]!)));
  const asFunctions =
    item.kind === "variant" ? item.uses.filter((use) => use.next?.text === ")" && !isImport(code, use)) : [];
  const closures = asFunctions.flatMap((use) => [
    insertAfter(use.parent!, `|${names.join(", ")}| `),
    insertAfter(use, ` { ${names.join(", ")} }`),
  ]);
  return drafted(
    `\`${item.name}\` got the named fields ${names.join(", ")}`,
    [definition],
    [...lists, ...accesses, ...closures],
  );
};

const addVariant: Drafter = (item, code, roll) => {
  const last = code.items.findLast(({ owner }) => owner === item);
  if (item.node.type !== "enum_item" || !last) return undefined;
  const name = pick(["Unsupported", "Deferred", "Reserved"], roll)!;
  const variant = insertAfter(spanOf(last.file, last.node), `,\n    /// Not handled yet.\n    ${name}`);
  return drafted(`\`${item.name}\` gained the variant \`${name}\``, [variant], []);
};

export const FIELDS: Record<string, Kind> = {
  "fields-reordered": { count: 4, draft: reorder },
  "field-removed": { count: 4, draft: remove },
  "field-added": { count: 4, invents: "a value", draft: add },
  "tuple-to-named": { count: 4, draft: toNamed },
  "named-to-tuple": { count: 4, draft: toTuple },
  "variant-added": { count: 4, invents: "a value", draft: addVariant },
};
