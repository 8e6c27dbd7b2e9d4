import type { Fix } from "../fixes/fix";
import { verdictText } from "../repair/verdict";
import { inertMarkdown, sentenceMarkdown } from "./safe-markdown";

/** A command of the editor's. Its name is Errata's, and its argument may hold anything. */
export interface CommandLink {
  command: string;
  argument: unknown;
}

/** All text here is plain, and may be the user's. */
export interface HoverContent {
  /** rust-analyzer's extension does not show it. */
  code: string | null;
  /** About this error, or about the code. */
  sentences: readonly string[];
  /** Where else its cause shows. */
  places?: string;
  fix?: Fix;
  apply?: CommandLink;
  /** Why the fix has no verdict. */
  caution?: string;
  /** The whole explanation as Markdown, for those who ask for it. */
  explanation?: string;
  /** Leads to the rest. */
  more?: { text: string; link?: CommandLink };
  /** The address of a dependency's item, ready for a link. */
  source?: string;
}

const HEADINGS = { sound: "Fix", guess: "Guess", scaffold: "Scaffold" };

export function hoverMarkdown(content: HoverContent): string {
  const { code, sentences, places, fix, apply, caution, explanation, more, source } = content;
  const lead = [code && `**${sentenceMarkdown(code)}**`, sentenceMarkdown(sentences.join(" "))];
  // VS Code joins all extensions' hovers, so this one says whose it is. Elsewhere the text names the command.
  const footer = [
    more?.link && "Errata",
    more && linked(more.text, more.link),
    source && `[Show its source](${source})`,
  ];
  return [
    lead.filter(Boolean).join(" · "),
    fix && fixLine(fix, apply),
    places && sentenceMarkdown(`At ${places}`),
    caution && sentenceMarkdown(caution),
    explanation && inertMarkdown(explanation),
    footer.filter(Boolean).join(" · "),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** "Fix (compiles)", "Guess (removes this error)". */
export function fixHeading(fix: Fix): string {
  const verdict = [fix.newPackage && "downloads it", verdictText(fix)].filter(Boolean).join(", ");
  return `${HEADINGS[fix.standing]}${verdict && ` (${verdict})`}`;
}

function fixLine(fix: Fix, apply: CommandLink | undefined): string {
  const remark = fix.doubt === undefined ? fix.cost : `check: ${fix.doubt}`;
  const parts = [linked(fix.title, apply), sentenceMarkdown(remark)];
  return `**${sentenceMarkdown(fixHeading(fix))}:** ${parts.filter(Boolean).join(" — ")}`;
}

function linked(text: string, link: CommandLink | undefined): string {
  if (!link) return sentenceMarkdown(text);
  // VS Code decodes a link once as a URI and once more as arguments. Escaping in the JSON survives both.
  const json = JSON.stringify([link.argument]).replace(/[%&#]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
  const query = encodeURIComponent(json).replace(/[()*'~!]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `[${sentenceMarkdown(text)}](command:${link.command}?${query})`;
}
