import { insertBefore, replace, type Token } from "../../black-box/tokens";
import { drafted, type Draft, type Kind } from "../draft";
import type { Item, ItemKind } from "../items";
import { newNameFor } from "../new-names";
import { field, implsOfMethod, spanOfField } from "../syntax";

function renameUse(item: Item, use: Token, name: string) {
  const isShorthand = item.kind === "field" && use.previous?.text !== "." && use.next?.text !== ":";
  if (!isShorthand) return replace(use, name);
  let first = use;
  while (/^(ref|mut)$/.test(first.previous!.text)) first = first.previous!;
  return insertBefore(first, `${name}: `);
}

function moveOfModuleFile({ file, name }: Item, to: string) {
  const folder = file.replace(/(\/(lib|mod|main))?\.rs$/, "");
  const own = new RegExp(`^${folder}/${name}(?=\\.rs$|/)`);
  return (other: string) => other.replace(own, `${folder}/${to}`);
}

export const renameItem: Kind["draft"] = (item, code, roll): Draft | undefined => {
  const to = /[a-z]/i.test(item.name) ? newNameFor(item, code, roll) : undefined;
  if (!to) return undefined;
  const mend = [
    ...item.uses.map((use) => renameUse(item, use, to)),
    ...implsOfMethod(code, item).map((method) => replace(spanOfField(method, "name"), to)),
  ];
  return {
    ...drafted(`\`${item.name}\` became \`${to}\``, [replace(spanOfField(item, "name"), to)], mend),
    renamed: { from: item.name, to },
    movedFile: item.kind === "module" && !field(item, "body") ? moveOfModuleFile(item, to) : undefined,
  };
};

function renameOf(kind: ItemKind): Kind {
  return { count: 4, draft: (item, code, roll) => (item.kind === kind ? renameItem(item, code, roll) : undefined) };
}

const RENAMED: ItemKind[] = ["function", "method", "field", "variant", "type", "trait", "constant", "module", "macro"];

export const RENAMES = Object.fromEntries(RENAMED.map((kind) => [`rename-${kind}`, renameOf(kind)]));
