/** Clippy's two headings, and rustc's. */
const REASON = /^#+ +(?:Why is this bad\?|Why restrict this\?|Explanation)\s*\n((?:[^\n#`].*\n?|`[^`\n].*\n?)+)/m;
const SENTENCE_END = /`[^`]*`|\b(?:e\.g|i\.e|etc|vs)\.|[.!?](?=\s|$)/g;
/** A shorter start, such as "Readability.", says too little alone. */
const SHORTEST = 40;

/** Why the code that a lint finds is worth changing: the start of that section of its page, as plain text. */
export function lintReason(markdown: string): string | undefined {
  const paragraph = REASON.exec(markdown)?.[1];
  if (!paragraph) return undefined;
  const text = paragraph
    .replace(/\s+/g, " ")
    .replace(/(?<![\w#!])\[((?:`[^`]*`|[^[\]`])+)\](?:\([^()\s]*\)|\[[^[\]]*\])?|(`[^`]*`)/g, "$1$2")
    .replace(/(`[^`]*`)|\*+([^*`]+)\*+/g, "$1$2")
    .trim();
  const end = [...text.matchAll(SENTENCE_END)].find((match) => match[0].length === 1 && match.index >= SHORTEST);
  return end ? text.slice(0, end.index + 1) : text.replace(/:$/, ".");
}
