import type { Edit } from "../../../compiler/problem";
import { usesOf } from "../../../syntax/bindings";
import { sourceOf } from "../../../syntax/code-trees";
import { indentUnit, replaceRange, separatorAt, startsItsLine } from "../../../syntax/edit-builders";
import { descendants, field, same } from "../../../syntax/navigation";
import { mutOf, namesDeclaredBy } from "../../../syntax/patterns";
import type { SyntaxNode } from "../../../syntax/syntax-trees";

export interface Enclosure {
  /** Consecutive statements of one block. */
  statements: SyntaxNode[];
  /** The variable that is to end with the block. */
  ending: SyntaxNode;
  /** A statement right after them that the block's end replaces. */
  replaced?: SyntaxNode;
  /** Values that are computed last in the block, for the code below it. */
  computed: { name: string; code: string }[];
}

/** The variables of the statements that the code below them needs. */
export function survivorsOf({ statements, ending }: Enclosure): SyntaxNode[] {
  const end = statements.at(-1)?.endIndex ?? 0;
  return statements
    .filter(({ type }) => type === "let_declaration")
    .flatMap(namesDeclaredBy)
    .filter((name) => !same(name, ending) && usesOf(name).some((use) => use.startIndex >= end));
}

/** Puts the statements in a block, whose value is what the code below them needs. */
export function enclose(enclosure: Enclosure): Edit[] {
  const { statements, replaced, computed } = enclosure;
  const [first, last] = [statements[0], statements.at(-1)];
  if (!first || !last) return [];
  const source = sourceOf(first);
  const survivors = survivorsOf(enclosure);
  const outer = separatorAt(first);
  const [only, another] = survivors;
  const value = !another && computed.length === 0 && same(only, field(last, "pattern")) ? field(last, "value") : null;

  let head = "";
  let body = source.slice(first.startIndex, last.endIndex);
  if (value) {
    head = source.slice(last.startIndex, value.startIndex);
    body = source.slice(first.startIndex, last.startIndex) + value.text;
  } else if (only ?? computed[0]) {
    const names = [
      ...survivors.map((name) => (mutOf(name) ? "mut " : "") + name.text),
      ...computed.map(({ name }) => name),
    ];
    head = `let ${together(names)} = `;
    body += outer + together([...survivors.map(({ text }) => text), ...computed.map(({ code }) => code)]);
  }
  const comments = replaced ? source.slice(last.endIndex, replaced.startIndex).trimEnd() : "";
  const unit = startsItsLine(first) ? indentUnit(first) : "";
  const hasLongString = statements.some((each) =>
    descendants(each, "string_literal", "raw_string_literal").some(({ text }) => text.includes("\n")),
  );
  const indented = (body + comments).replace(/\n(?!\n)/g, hasLongString ? "\n" : `\n${unit}`);
  const block = `${head}{${outer}${unit}${indented}${outer}}${head && ";"}`;
  return [replaceRange(first, first.startIndex, (replaced ?? last).endIndex, block)];
}

function together(parts: readonly string[]): string {
  return parts.length > 1 ? `(${parts.join(", ")})` : parts.join("");
}
