import type { ChangeOf } from "../../project/changes/change";
import { isMember } from "../../project/changes/item";
import { escapePattern } from "../../syntax/items";
import { docCommentsIn } from "../../syntax/loose/doc-examples";
import { only, rewrite, type Mending, type Scene } from "./mending";

/** [`a::b`], [text](a::b) and [label]: a::b */
const LINK = /\[`[\w@:<>&]+(?:\(\)|!)?`\]|\[\w+::[\w:]+\]|\]\([^)\s]+\)|\]:\s*\S+/g;

/** @param isUnique says that nothing else has the old name, so that a link need not say whose it is */
export function mendDocLinks({ was, now }: ChangeOf<"renamed">, isUnique: boolean, { comparison }: Scene): Mending[] {
  const { code, outlines } = comparison;
  const name = new RegExp(`(?<![\\w-])${escapePattern(was.name)}(?![\\w-])`, "g");
  const owners = [was.owner?.name, now.owner?.name];
  return code
    .filesMentioning(was.name)
    .filter((file) => file.endsWith(".rs") && was.kind !== "parameter")
    .flatMap((file) =>
      docCommentsIn(code.sources.read(file) ?? "")
        .flat()
        .filter(({ text }) => text.includes(was.name))
        .flatMap((line) =>
          Array.from(line.text.matchAll(LINK), (link) => ({ text: link[0], start: line.start + link.index })),
        )
        .filter(({ text }) => !text.includes("://"))
        .flatMap((link) =>
          Array.from(link.text.matchAll(name), ({ index }) => ({
            at: { file, start: link.start + index, end: link.start + index + was.name.length },
            qualifier: /(\w+)(?:::|\.html#\w+\.)$/.exec(link.text.slice(0, index))?.[1],
          })),
        ),
    )
    .filter(({ at, qualifier }) => {
      if (code.exampleAt(at)) return false;
      if (!isMember(was) || qualifier === undefined) return isUnique;
      return owners.includes(
        qualifier === "Self" ? outlines.around(at).findLast(({ kind }) => kind !== "module")?.name : qualifier,
      );
    })
    .map(({ at }) => ({ aspect: "link", at, options: only(rewrite(at, now.name)) }));
}
