import MarkdownIt, { type Env, type Token } from "markdown-it";
import { renderCodeLine } from "./code-line";
import { button } from "./controls";
import type { Highlight } from "./highlight";
import { Markup, markup, printable, type Content } from "./markup";

const WRITTEN_CODE = /\b([A-Z]{1,8}\d{4})\b/;
const LINK_TO_CODE =
  /^(?:\.?\/?|https:\/\/doc\.rust-lang\.org\/[\w/.-]*error[\w/.-]*[/#])#?([A-Z]{1,8}\d{4})(?:\.html|\.md)?$/;
/** The page has its own h1 and h2. */
const FIRST_HEADING = 3;

export function isWebAddress(url: string): boolean {
  return /^https?:\/\/\S+$/i.test(url);
}

/**
 * Renders the Markdown of one text, which examples have cut into `pieces`. Raw HTML and images are
 * off, and a link leads only to another code or to the web.
 */
export function proseRenderer(
  pieces: readonly string[],
  ownCode: string | null,
  highlight: Highlight,
): (markdown: string) => Markup {
  const parser = new MarkdownIt({ html: false, linkify: false }).disable("image");
  // A link's definition may stand in another piece than its use.
  const definitions: Env = {};
  for (const piece of pieces) parser.parse(printable(piece), definitions);
  const prefixes = ["E", ownCode?.replace(/\d+$/, "")];
  const isOtherCode = (code: string): boolean => code !== ownCode && prefixes.includes(code.replace(/\d+$/, ""));
  let linkEnding: string | undefined;

  const linkCodes = (text: string): Content =>
    text
      .split(WRITTEN_CODE)
      .map((part, index) =>
        index % 2 === 1 && linkEnding === undefined && isOtherCode(part) ? codeLink(part, part) : part,
      );
  const rules: Record<string, (token: Token) => Markup> = {
    text: ({ content }) => markup`${linkCodes(content)}`,
    code_inline: ({ content }) => markup`<code>${linkCodes(content)}</code>`,
    fence: ({ content, info }) => renderFence(content, info, highlight),
    code_block: ({ content }) => renderFence(content, "text", highlight),
    heading_open: ({ tag }) => markup`<h${headingLevel(tag)}>`,
    heading_close: ({ tag }) => markup`</h${headingLevel(tag)}>`,
    // The default would carry a column's alignment as an inline style.
    th_open: () => markup`<th>`,
    td_open: () => markup`<td>`,
    link_open: (token) => {
      const url = String(token.attrGet("href"));
      const code = LINK_TO_CODE.exec(url)?.[1];
      const toWeb = isWebAddress(url) ? webLink(url, "") : undefined;
      const link = code ? codeLink(code, "") : toWeb;
      const [opening, ending] = link ? halvesOf(link) : ["", ""];
      linkEnding = ending;
      return new Markup(opening);
    },
    link_close: () => {
      const ending = new Markup(linkEnding ?? "");
      linkEnding = undefined;
      return ending;
    },
  };
  for (const [name, rule] of Object.entries(rules))
    parser.renderer.rules[name] = (tokens, index) => rule(tokens[index] as Token).html;
  return (markdown) => new Markup(parser.render(printable(markdown), definitions));
}

export function webLink(url: string, text: Content): Markup {
  return markup`<a href="${url}" title="${url}">${text}</a>`;
}

function codeLink(code: string, text: string): Markup {
  return button({ type: "open", target: { kind: "entry", code } }, text, { style: "link" });
}

/** The opening and the closing tag of an empty element. */
function halvesOf({ html }: Markup): [string, string] {
  const middle = html.lastIndexOf("</");
  return [html.slice(0, middle), html.slice(middle)];
}

function headingLevel(tag: string): number {
  return Math.max(FIRST_HEADING, Number(tag.slice(1)));
}

function languageOf(info: string): "toml" | "rust" | undefined {
  if (/^toml\b/.test(info)) return "toml";
  return /^(?:$|rust|compile_fail|ignore|no_run|edition)/.test(info) ? "rust" : undefined;
}

function renderFence(content: string, info: string, highlight: Highlight): Markup {
  const text = content.replace(/\n$/, "");
  const language = languageOf(info);
  const body = language
    ? markup`<div class="lines">${highlight(text, language).map((tokens) => markup`<div class="row">${renderCodeLine(tokens)}</div>`)}</div>`
    : markup`<pre class="output" tabindex="0">${text}</pre>`;
  return markup`<div class="card fence">${button({ type: "copyText", text }, "Copy", { style: "quiet" })}${body}</div>`;
}
