import type { Span } from "../../compiler/problem";
import type { List } from "../../syntax/loose/lists";
import type { LooseCode } from "../../syntax/loose/loose-code";
import { between, rewrite, type Piece, type Rewrite } from "./mending";

/** The list with other entries. Its layout and its comments stay where they are. */
export function relist(list: List, entries: readonly Piece[][], code: LooseCode, bracket = list.open.text): Rewrite {
  const { open, close, entries: old } = list;
  const gaps = old.slice(1).map((entry, at) => between(open, old[at]?.end ?? 0, entry.start));
  const lead = between(open, open.end, old[0]?.start ?? open.end);
  const tail = between(open, old.at(-1)?.end ?? open.end, close.start);
  const lineStart = code.textOf(lead).lastIndexOf("\n");
  const isOneLine = lineStart < 0;
  const newGap: Piece[] = isOneLine ? [", "] : [",", between(open, lead.start + lineStart, lead.end)];
  const body = entries.flatMap((entry, at) => (at === 0 ? entry : [...gapOr(gaps[at - 1], newGap), ...entry]));

  const keepsEdges = !isOneLine || (bracket === open.text && old.length > 0);
  const padding = bracket === "{" ? " " : "";
  const edges = keepsEdges ? [lead, ...body, tail] : [padding, ...body, padding];
  const inside = entries.length > 0 ? edges : [];
  const closing = { "(": ")", "{": "}", "<": ">" }[bracket] ?? "";
  if (bracket === open.text) return rewrite(between(open, open.start, close.end), open, ...inside, close);
  const start = open.previous?.end ?? open.start;
  return rewrite(between(open, start, close.end), bracket === "{" ? " {" : "(", ...inside, closing);
}

function gapOr(gap: Span | undefined, otherwise: Piece[]): Piece[] {
  return gap ? [gap] : otherwise;
}
