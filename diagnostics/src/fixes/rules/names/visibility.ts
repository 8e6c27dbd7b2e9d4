import type { Edit } from "../../../compiler/problem";
import { insertBefore, replace } from "../../../syntax/edit-builders";
import { baseTypeName, FUNCTION_ITEMS, itemsNamed, ownerOf, TYPE_ITEMS, typeDefinition } from "../../../syntax/items";
import { fieldTypesOf, membersOf, nameOf } from "../../../syntax/members";
import { closest, contains, distinctNodes, labelledNodes, nodeAt } from "../../../syntax/navigation";
import { quotedIn } from "../../../syntax/places";
import type { SyntaxNode, SyntaxTrees } from "../../../syntax/syntax-trees";
import type { FixRule, RuleContext } from "../../fix";

const ITEMS = [
  ...TYPE_ITEMS,
  "function_item",
  "mod_item",
  "const_item",
  "static_item",
  "trait_item",
  "type_item",
  "use_declaration",
];

/** An item or a field that is used outside the module that can see it. */
export const visibility: FixRule = {
  name: "visibility",
  codes: [
    "E0603",
    "E0616",
    "E0624",
    "E0451",
    "E0423",
    "E0532",
    "E0364",
    "E0365",
    "E0446",
    "E0742",
    "E0577",
    "E0704",
    "E0425",
    "E0599",
    null,
  ],
  propose(context) {
    const node = nodeAt(context.trees, context.problem.span);
    if (!node) return [];
    const restriction = closest(node, "visibility_modifier");
    if (restriction)
      return [{ title: "Make it visible in the whole crate", ...SEEN, edits: [replace(restriction, "pub(crate)")] }];
    return hidden(node, context).map(({ name, parts }) => ({
      title: `Make ${name} public`,
      ...SEEN,
      confidence: "likely",
      edits: parts.flatMap(makePublic),
    }));
  },
};

const SEEN = { price: "signature", cost: "other modules can use it" } as const;

/** Each way to open up, as the declarations that change together. */
function hidden(node: SyntaxNode, { problem, trees }: RuleContext): { name: string; parts: SyntaxNode[] }[] {
  const names = quotedIn(problem.message);
  if (problem.code === "E0599") return hiddenTraits(node, trees);
  const said = [
    problem.message,
    ...problem.labels.map(({ text }) => text),
    ...problem.notes.map(({ message }) => message),
  ].join("\n");
  if (!/private|only public within|inaccessible/.test(said)) return [];
  if (/^fields? /.test(problem.message)) {
    const fields = membersOf(typeDefinition(trees, names.at(-1) ?? "", node));
    const chosen = fields.filter((member, index) =>
      names.slice(0, -1).includes(member.type === "field_declaration" ? nameOf(member) : String(index)),
    );
    const positional = fieldTypesOf(closest(fields[0], "struct_item") ?? node)[Number(names[0])];
    return [
      {
        name: names
          .slice(0, -1)
          .map((name) => `\`${name}\``)
          .join(", "),
        parts: positional ? [positional] : chosen,
      },
    ];
  }
  if (/constructor is (private|not visible)|private fields/.test(said)) {
    const item = typeDefinition(trees, node.text, node);
    return item ? [{ name: `the fields of \`${nameOf(item)}\``, parts: [item, ...fieldTypesOf(item)] }] : [];
  }
  const name = baseTypeName(names[0] ?? "");
  const marked = labelledNodes(trees, problem, /defined here|declared as private|not accessible/).map((mark) =>
    closest(mark, ...ITEMS),
  );
  const items = distinctNodes(marked.length > 0 ? marked : itemsNamed(trees, name, ITEMS, node));
  return items.map((item) => ({
    name: item.type === "use_declaration" ? `the import of \`${name}\`` : `\`${nameOf(item)}\``,
    parts: [item],
  }));
}

/** The compiler offers to import a trait only once it can be seen. */
function hiddenTraits(method: SyntaxNode, trees: SyntaxTrees): { name: string; parts: SyntaxNode[] }[] {
  return distinctNodes(itemsNamed(trees, method.text, FUNCTION_ITEMS, method).map(ownerOf))
    .filter((owner) => owner.type === "trait_item" && !contains(owner.parent, method))
    .map((trait) => ({ name: `\`${nameOf(trait)}\``, parts: [trait] }));
}

function makePublic(part: SyntaxNode): Edit[] {
  const isPositional = part.parent?.type === "ordered_field_declaration_list";
  const present = isPositional ? part.previousNamedSibling : part.firstNamedChild;
  if (present?.type !== "visibility_modifier") return [insertBefore(part, "pub ")];
  return present.text === "pub" ? [] : [replace(present, "pub")];
}
