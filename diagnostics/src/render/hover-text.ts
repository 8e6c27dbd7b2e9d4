const FENCED = /^(`{3,})\w*\n([^]*?)\n\1$/m;
/** A code span, an escaped mark, or a mark that only formats. */
const INLINE = /(?<!`)(`[^`\n]+`)(?!`)|\\([!-/:-@[-`{-~])|\*\*|^#{1,6} +/gm;

/** A hover's Markdown for an editor that shows it as it is. Backticks stay, as they do in the compiler's messages. */
export function hoverText(markdown: string): string {
  const parts = markdown.replaceAll("\u200b", "").split(FENCED);
  // Each fence leaves three parts: the prose before it, its backticks and its code.
  const asText = (part: string, index: number): string => {
    if (index % 3 === 0) return part.replace(INLINE, "$1$2");
    return index % 3 === 2 ? part.replace(/^(?=.)/gm, "    ") : "";
  };
  return parts.map(asText).join("");
}
