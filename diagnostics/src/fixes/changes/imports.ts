import { declarationAt } from "../../project/changes/imports";
import { addImport } from "../../syntax/edit-builders";
import { startOfStatement } from "../../syntax/loose/expressions";
import { openersOf, stretch, type Linked, type Stretch } from "../../syntax/loose/linked-tokens";
import { listAt, type Entry } from "../../syntax/loose/lists";
import type { LooseCode } from "../../syntax/loose/loose-code";
import { asRewrites, between, rewrite, type Piece, type Rewrite, type Scene } from "./mending";
import { relist } from "./relist";

/** Adds a `use` to the module around the token. @param lead attributes and visibility */
export function importing(token: Linked, path: string, { comparison, trees }: Scene, lead = ""): Rewrite[] {
  const example = comparison.code.exampleAt(token);
  if (example) {
    const first = startOfStatement(openersOf(token).at(-1) ?? token);
    return [rewrite(between(first, first.start, first.start), `use ${path};`, lineBreakOf(first, comparison.code))];
  }
  const node = trees.nodeAt(token);
  const edits = node ? addImport(node, path) : [];
  return asRewrites(edits.map((edit) => ({ ...edit, text: edit.text.replace("use ", () => `${lead}use `) })));
}

/** A new line that starts like the token's own, with the comment marks of an example. */
function lineBreakOf(token: Linked, code: LooseCode): Piece {
  const text = code.sources.read(token.file) ?? "";
  const lineStart = text.lastIndexOf("\n", token.start - 1);
  if (!/^[\s/!#*]*$/.test(text.slice(lineStart + 1, token.start))) return " ";
  return lineStart < 0 || token.start === 0 ? "\n" : between(token, lineStart, token.start);
}

/** A name in a `use`, and the module that has it now. Null where that is the module of the `use` itself. */
export interface Redirection {
  name: Linked;
  to: string | null;
}

/** Takes names out of a `use`, and imports each from its new place, with the same attributes and visibility. */
export function redirected(keyword: Linked, redirections: readonly Redirection[], code: LooseCode): Rewrite[] {
  const declaration = declarationAt(keyword);
  const tree = stretch(keyword.next ?? keyword, declaration.last.previous ?? keyword);
  const lead = between(keyword, declaration.start, keyword.end);
  const added = redirections.flatMap(({ name, to }): Piece[][] => {
    const end = (entryOf(name, keyword) ?? tree).last;
    return to === null ? [] : [[lead, ` ${to}::`, stretch(name, end), ";"]];
  });
  const names = redirections.map(({ name }) => name);
  const lists = pruned(tree, names, code);
  const lines = lists ? [[declaration], ...added] : added;
  const lineBreak = lineBreakOf(declaration.first, code);
  if (lines.length > 0)
    return [
      rewrite(declaration, ...lines.flatMap((line, at) => (at > 0 ? [lineBreak, ...line] : line))),
      ...(lists ?? []),
    ];
  const end = declaration.end + (code.textOf(between(keyword, declaration.end, declaration.end + 1)) === "\n" ? 1 : 0);
  return [
    rewrite(
      between(
        keyword,
        typeof lineBreak === "string" ? declaration.start : lineBreak.start,
        typeof lineBreak === "string" ? end : declaration.end,
      ),
    ),
  ];
}

function entryOf(name: Linked, keyword: Linked): Entry | undefined {
  const list = name.opener === keyword.opener ? undefined : listAt(name.opener);
  return list?.entries.find(({ start, end }) => start <= name.start && name.end <= end);
}

/** The rewrites that take the names out of a tree of imports. Undefined when nothing would be left of it. */
function pruned(tree: Stretch, names: readonly Linked[], code: LooseCode): Rewrite[] | undefined {
  const inside = names.filter(({ start }) => tree.start <= start && start < tree.end);
  if (inside.length === 0) return [];
  const list = tree.last.text === "}" ? listAt(tree.last.partner) : undefined;
  if (!list || inside.some(({ opener }) => opener === tree.first.opener)) return undefined;
  const results = list.entries.map((entry) => ({ entry, rewrites: pruned(entry, inside, code) }));
  const kept = results.filter(({ rewrites }) => rewrites);
  const [first, second] = kept;
  if (!first) return undefined;
  const inner = kept.flatMap(({ rewrites }) => rewrites ?? []);
  if (kept.length === results.length) return inner;
  if (!second && first.entry.first.text !== "self")
    return [rewrite(stretch(list.open, list.close), first.entry), ...inner];
  return [
    relist(
      list,
      kept.map(({ entry }) => [entry]),
      code,
    ),
    ...inner,
  ];
}
