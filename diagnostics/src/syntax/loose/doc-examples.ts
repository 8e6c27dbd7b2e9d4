import type { Span } from "../../compiler/problem";
import { fencesOf } from "../../registry/fences";
import { tokensOf } from "../tokens";

/** Code in the documentation. `cargo test` compiles it, and `cargo check` does not. */
export interface DocExample extends Span {
  /** The text of the span, with blanks for the comment marks and for the `#` of hidden lines. */
  code: string;
  /** False for `ignore` and `compile_fail`. */
  mustCompile: boolean;
}

/** The lines of one comment, each without its mark. */
type Passage = { start: number; text: string }[];

const CODE_INDENT = 4;

export function docExamplesIn(file: string, text: string): DocExample[] {
  const passages = file.endsWith(".rs") ? docCommentsIn(text) : [linesOf(text, 0)];
  return passages.flatMap((lines) => examplesIn(file, lines));
}

export function docCommentsIn(text: string): Passage[] {
  const passages: Passage[] = [];
  let goesOn = false;
  for (const { kind, text: comment, start } of tokensOf(text)) {
    const isLine = kind === "comment" && /^\/\/(\/(?!\/)|!)/.test(comment);
    if (isLine && !goesOn) passages.push([]);
    if (isLine) passages.at(-1)?.push({ start: start + 3, text: comment.slice(3) });
    if (kind === "comment" && /^\/\*(\*(?![*/])|!)/.test(comment)) passages.push(blockLines(comment, start));
    goesOn = isLine || (goesOn && comment.startsWith("//"));
  }
  return passages;
}

function linesOf(text: string, offset: number): Passage {
  return Array.from(text.matchAll(/^.*$/gm), ({ 0: line, index }) => ({ start: offset + index, text: line }));
}

function blockLines(comment: string, start: number): Passage {
  const lines = linesOf(comment.slice(3, -2), start + 3);
  const isStarred = lines.slice(1, -1).every(({ text }) => /^\s*\*/.test(text));
  return isStarred ? lines.map((line) => ({ ...line, text: line.text.replace(/(?<=^\s*)\*/, " ") })) : lines;
}

function examplesIn(file: string, lines: Passage): DocExample[] {
  const fences = fencesOf(lines.map(({ text }) => text).join("\n"));
  const fenced = fences
    .filter(({ attributes }) => attributes.isRust)
    .flatMap(({ line, endLine, open, attributes }) =>
      exampleOf(file, lines.slice(line + 1, endLine + Number(open)), !attributes.ignore && !attributes.compileFail),
    );
  const isFenced = (at: number): boolean => fences.some(({ line, endLine }) => line <= at && at <= endLine);
  return [...fenced, ...indentedBlocks(lines, isFenced).flatMap((block) => exampleOf(file, block, true))];
}

function indentedBlocks(lines: Passage, isFenced: (at: number) => boolean): Passage[] {
  const indents = lines.map(({ text }) => (text.trim() ? text.search(/\S/) : Infinity));
  const margin = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  const blocks: Passage[] = [];
  let block: Passage | undefined;
  for (const [at, line] of lines.entries()) {
    const indent = indents[at] ?? 0;
    if (isFenced(at) || indent < margin + CODE_INDENT) block = undefined;
    else if (!block && indent < Infinity && indents[at - 1] === Infinity) blocks.push((block = []));
    block?.push(line);
  }
  return blocks;
}

function exampleOf(file: string, lines: Passage, mustCompile: boolean): DocExample[] {
  const start = lines[0]?.start;
  if (start === undefined) return [];
  let code = "";
  for (const line of lines) {
    if (line.start > start) code = `${code}\n`.padEnd(line.start - start);
    code += line.text.replace(/(?<=^\s*)#(?=[\s#]|$)/, " ");
  }
  return [{ file, start, end: start + code.length, code, mustCompile }];
}
