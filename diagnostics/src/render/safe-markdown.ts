import { blocksOf } from "../registry/blocks";
import { withoutControls } from "./plain-text";

const LONGEST_SENTENCE = 600;

/** A plain sentence as one line of Markdown. Only its backticks keep a meaning. */
export function sentenceMarkdown(sentence: string): string {
  const line = withoutControls(sentence).replace(/\s+/g, " ").trim();
  const cut = line.length > LONGEST_SENTENCE ? `${line.slice(0, LONGEST_SENTENCE)}…` : line;
  // Spans that touch would join their backticks into a longer delimiter.
  return cut.replace(/(?<!`)`[^`]+`(?!`)|[\\`*_[\]<>&~|#$]/g, (match) =>
    match.length > 1 ? unlinked(match) : `\\${match}`,
  );
}

/** Someone else's Markdown with its formatting, but with no link, image or HTML. */
export function inertMarkdown(markdown: string): string {
  return blocksOf(withoutControls(markdown))
    .map((block) => {
      if (block.kind === "prose") return inertProse(block.markdown);
      const hidden = new Set(block.hiddenLines);
      const source = block.source
        .split("\n")
        .filter((_, line) => !hidden.has(line))
        .join("\n");
      const code = codeBlock("rust", unlinked(source));
      if (block.expect === "fail") return `Does not compile:\n\n${code}`;
      return block.warns ? `Warns:\n\n${code}` : code;
    })
    .join("\n\n");
}

/** Nothing in the text can close its fence. */
export function codeBlock(language: string, text: string): string {
  const plain = withoutControls(text);
  const fence = "`".repeat((plain.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3));
  return `${fence}${language}\n${plain}\n${fence}`;
}

function inertProse(prose: string): string {
  const withoutDefinitions = prose.replace(/^ {0,3}\[[^[\]\n]+\]:.*$/gm, "");
  const withoutTargets = withoutDefinitions.replace(/\[([^[\]]*)\]\([^()\s]*\)/g, "$1");
  return unlinked(withoutTargets.replace(/`[^`]*`|\\.|</g, (match) => (match === "<" ? "\\<" : match)));
}

/** An invisible break disarms link syntax even where a renderer sees the code spans differently. */
function unlinked(text: string): string {
  return text.replace(/\](?=[(:])|<(?=[a-z][\w+.-]{1,31}:(?!:)|command:)/gi, "$&\u200b");
}
