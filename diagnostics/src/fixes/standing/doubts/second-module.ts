import { escapePattern } from "../../../syntax/items";
import { outline } from "../../token-change";
import type { Doubt } from "../revision";

/** A file that two crates declare is compiled twice, and each copy has statics and types of its own. */
export const secondModule: Doubt = ({ change, before: { sources } }) => {
  const hunk = change.hunks.find(({ added }) => / mod \S+ /.test(outline(added)));
  const at = hunk?.added.findIndex(({ text }) => text === "mod") ?? -1;
  const name = hunk?.added[at + 1];
  if (!name || !change.added.some(({ text }) => text === "mod")) return undefined;
  const folderOf = (file: string): string => file.replace(/[^\\/]*$/, "");
  const declaration = new RegExp(`^\\s*(pub(\\(.*\\))? )?mod ${escapePattern(name.text)};`, "m");
  const byPath = new RegExp(`#\\[path *= *"(.*/)?${escapePattern(name.text)}(/mod)?\\.rs"`);
  const owner = sources.files().find((file) => {
    const text = sources.read(file) ?? "";
    return byPath.test(text) || (folderOf(file) === folderOf(name.file) && declaration.test(text));
  });
  return owner && `${owner.slice(folderOf(owner).length)} declares that file too, so it would be compiled twice`;
};
