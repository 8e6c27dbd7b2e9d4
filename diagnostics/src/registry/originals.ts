import { splitFences } from "./fences";

/** How much of an explanation's start is searched for. */
const OPENING_LENGTH = 300;

/**
 * `--explain` prints an explanation without its fence attributes and hidden lines. This finds, in
 * text taken from the tool's own binary, the original that gives `printed` when they are stripped.
 *
 * @param margin what starts each line of the original: Clippy's are doc comments, with one blank
 */
export function findOriginal(printed: string, haystack: string, margin = ""): string | undefined {
  const lines = printed.replace(/\n$/, "").split("\n");
  const firstFence = printed.indexOf("```");
  const opening = withMargin(printed.slice(0, firstFence < 0 ? undefined : firstFence + 3), margin);
  const needle = opening.slice(0, OPENING_LENGTH).trimEnd();
  if (needle === "") return undefined;
  for (let at = haystack.indexOf(needle); at >= 0; at = haystack.indexOf(needle, at + 1)) {
    const original = alignedAt(haystack, at, lines, margin);
    if (original !== undefined) return original;
  }
  return undefined;
}

export function withMargin(text: string, margin: string): string {
  return text.replace(/^(?=.)/gm, margin);
}

function alignedAt(haystack: string, start: number, printed: readonly string[], margin: string): string | undefined {
  const original: string[] = [];
  let inCode = false;
  for (let at = start, next = 0; next < printed.length;) {
    const end = haystack.indexOf("\n", at);
    if (end < 0) return undefined;
    const line = haystack.slice(haystack.startsWith(margin, at) ? at + margin.length : at, end);
    const wanted = printed[next] ?? "";
    if (isFence(line) && isFence(wanted)) inCode = !inCode;
    if (line === wanted || (isFence(line) && isFence(wanted))) next++;
    else if (!inCode || !line.trimStart().startsWith("# ")) return undefined;
    original.push(line);
    at = end + 1;
  }
  return `${original.join("\n")}\n`;
}

function isFence(line: string): boolean {
  return line.trimStart().startsWith("```");
}

const ANNOUNCES_FAILURE = /erroneous|(?:fail|won't|will not|doesn't|does not)(?: to)? compile|(?:this|an) error:$/i;
const POINTS_AT_FAILURE = /\/\/[~^ ]{0,80}error\b/i;

/** For when the original cannot be found: guesses each fence's attributes from the text around it. */
export function withInferredMarks(code: string, printed: string): string {
  const segments = splitFences(printed);
  const marked = segments.map((segment, index) => {
    if (segment.kind === "prose" || segment.info !== "") return segment.text;
    const leadIn = segments[index - 1]?.text.trimEnd().split("\n\n").at(-1) ?? "";
    const fails = ANNOUNCES_FAILURE.test(leadIn) || POINTS_AT_FAILURE.test(segment.body);
    const asRust = fails ? `compile_fail,${code}` : "";
    const info = /[;{]|#!?\[/.test(segment.body) ? asRust : "text";
    return segment.text.replace(segment.marker, `${segment.marker}${info}`);
  });
  return marked.join("\n");
}
