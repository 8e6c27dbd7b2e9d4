import { diffWordsWithSpace, parsePatch, type StructuredPatch, type StructuredPatchHunk } from "diff";
import { renderCodeLine, sharedIndent, type Mark } from "./code-line";
import { icon } from "./controls";
import type { Highlight, Token } from "./highlight";
import { markup, type Markup } from "./markup";

const LOOKS: Record<string, [style: string, shown: string]> = { "+": ["added", "+"], "-": ["removed", "−"] };

/** Past this many changed words, marking them says no more than the whole line does. */
const MOST_CHANGED_WORDS = 24;

/** A unified diff, highlighted, with the changed words marked. A file's name shows unless it is `ownFile`. */
export function renderDiff(diff: string, ownFile: string | undefined, highlight: Highlight): Markup {
  const patches = patchesOf(diff);
  if (patches.length === 0) return markup`<pre class="output">${diff}</pre>`;
  const files = patches.map(({ newFileName, hunks }) => {
    const name = newFileName?.replace(/^b\//, "");
    const isNamed = name !== undefined && (patches.length > 1 || name !== ownFile);
    const indent = sharedIndent(hunks.flatMap((hunk) => linesOf(hunk).map(({ text }) => text)));
    const colour = (code: string): Token[][] => highlight(code, name?.endsWith(".toml") ? "toml" : "rust");
    const last = hunks.at(-1);
    const digits = String(last ? last.newStart + Math.max(last.newLines, last.oldLines) : 0).length;
    return [
      isNamed && markup`<div class="row file"><span class="remark">${icon("file")}${name}</span></div>`,
      hunks.map((hunk) => markup`<div class="hunk">${renderHunk(linesOf(hunk), indent, digits, colour)}</div>`),
    ];
  });
  return markup`<div class="diff">${files}</div>`;
}

function patchesOf(diff: string): StructuredPatch[] {
  try {
    return parsePatch(diff).filter(({ hunks }) => hunks.length > 0);
  } catch {
    return [];
  }
}

interface DiffLine {
  sign: string;
  number: number;
  text: string;
}

/** Keeps one line of context around each change. */
function linesOf({ lines, oldStart, newStart }: StructuredPatchHunk): DiffLine[] {
  let [oldNumber, newNumber] = [oldStart, newStart];
  const all = lines
    .filter((line) => !line.startsWith("\\"))
    .map((line) => {
      const sign = line[0] ?? " ";
      const number = sign === "-" ? oldNumber : newNumber;
      if (sign !== "+") oldNumber++;
      if (sign !== "-") newNumber++;
      return { sign, number, text: line.slice(1).replace(/\r$/, "") };
    });
  const changes = ({ sign }: DiffLine): boolean => sign !== " ";
  return all.slice(Math.max(0, all.findIndex(changes) - 1), all.findLastIndex(changes) + 2);
}

function renderHunk(
  lines: readonly DiffLine[],
  indent: number,
  digits: number,
  colour: (code: string) => Token[][],
): Markup[] {
  const tokens = colour(lines.map(({ text }) => text).join("\n"));
  const marks = changedWords(lines);
  return lines.map(({ sign, number }, index) => {
    const [style, shown] = LOOKS[sign] ?? ["kept", " "];
    const code = renderCodeLine(tokens[index] ?? [], marks.get(index), indent);
    return markup`<div class="row ${style}"><span class="number" aria-hidden="true">${String(number).padStart(digits)}</span><span class="sign">${shown}</span>${code}</div>`;
  });
}

/** Pairs lines where as many are added as were removed just before. */
function changedWords(lines: readonly DiffLine[]): Map<number, Mark[]> {
  const marks = new Map<number, Mark[]>();
  const signs = lines.map(({ sign }) => sign).join("");
  for (const { index, 1: removed = "", 2: added = "" } of signs.matchAll(/(-+)(\+*)/g)) {
    if (removed.length !== added.length) continue;
    for (let before = index; before < index + removed.length; before++) {
      const after = before + removed.length;
      const [oldMarks, newMarks] = markChanges(lines[before]?.text ?? "", lines[after]?.text ?? "");
      marks.set(before, oldMarks).set(after, newMarks);
    }
  }
  return marks;
}

function markChanges(before: string, after: string): [Mark[], Mark[]] {
  const changes = diffWordsWithSpace(before, after, { maxEditLength: MOST_CHANGED_WORDS }) ?? [];
  const marksOf = (own: "removed" | "added", other: "removed" | "added"): Mark[] => {
    let end = 0;
    return changes
      .filter((change) => !change[other])
      .flatMap((change) => {
        end += change.value.length;
        return change[own] ? [{ start: end - change.value.length, end, style: "changed" }] : [];
      });
  };
  return [marksOf("removed", "added"), marksOf("added", "removed")];
}
