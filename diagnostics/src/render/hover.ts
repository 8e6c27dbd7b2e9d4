import type { Fix } from "../fixes/fix";
import { verdictText } from "../repair/verdict";
import { inertMarkdown, sentenceMarkdown } from "./safe-markdown";

export interface HoverContent {
  code: string | null;
  /** Plain sentences about this error, or about the code. */
  sentences: readonly string[];
  /** Where else its cause shows. */
  places?: string;
  fix?: Fix;
  /** The whole explanation, for those who ask for it. */
  explanation?: string;
  /** Markdown that leads to the rest; built by Errata, never from the user's text. */
  footer: string;
}

const HEADINGS = { sound: "Fix", guess: "Guess", scaffold: "Scaffold" };

export function hoverMarkdown({ code, sentences, places, fix, explanation, footer }: HoverContent): string {
  const lead = [code && `**${sentenceMarkdown(code)}**`, sentences.map(sentenceMarkdown).join(" ")].filter(Boolean);
  return [
    lead.join(" · "),
    fix && fixLine(fix),
    places && sentenceMarkdown(`At ${places}`),
    explanation && inertMarkdown(explanation),
    footer,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function fixLine(fix: Fix): string {
  const verdict = verdictText(fix);
  const heading = `${HEADINGS[fix.standing]}${verdict && ` (${verdict})`}`;
  const remark = fix.doubt === undefined ? fix.cost : `check: ${fix.doubt}`;
  return `**${sentenceMarkdown(heading)}:** ${sentenceMarkdown([fix.title, remark].filter(Boolean).join(" — "))}`;
}
