import type { ExampleBlock } from "../../../../protocol/page";
import type { CheckOutcome } from "../messages";
import { renderCodeLine } from "./code-line";
import { button, icon } from "./controls";
import type { Highlight } from "./highlight";
import { markup, sentence, type Content, type Markup } from "./markup";

/** `index` is the example's place in `examplesOf(page)`. The webview fills `.outcome` after a Check. */
export function renderExample(block: ExampleBlock, index: number, highlight: Highlight): Markup {
  const hidden = new Set(block.hiddenLines);
  const lines = highlight(block.source.replace(/\n$/, ""), "rust").map(
    (tokens, line) => markup`<div class="row${hidden.has(line) && " folded"}">${renderCodeLine(tokens)}</div>`,
  );
  const actions = [
    hidden.size > 0 && button({ type: "unfold" }, "Hidden lines", { style: "quiet", pressed: false }),
    button({ type: "copyExample", example: index }, "Copy", { style: "quiet" }),
    button({ type: "checkExample", example: index }, "Check", { style: "quiet" }),
    button({ type: "scratchExample", example: index }, "Open as scratch file", { style: "quiet" }),
  ];
  return markup`<figure class="card example ${block.warns ? "warns" : block.expect}" data-key="example-${index}">
    <figcaption>${expectationOf(block)}<span class="actions">${actions}</span></figcaption>
    <div class="lines">${lines}</div>
    ${block.caveat !== undefined && markup`<p class="caveat">${icon("warning")}<span>${sentence(block.caveat)}</span></p>`}
    <div class="outcome" data-example="${index}"></div>
  </figure>`;
}

function expectationOf({ expect, codes, warns }: ExampleBlock): Content {
  if (warns) return markup`<span class="badge mixed">${icon("warning")}Warns</span>`;
  if (expect === "pass") return markup`<span class="badge good">${icon("tick")}Compiles</span>`;
  if (expect === "ignore") return markup`<span class="badge">Sketch</span>`;
  return markup`<span class="badge bad">${icon("cross")}Fails${codes.length > 0 && ` with ${codes.join(", ")}`}</span>`;
}

export function renderOutcome(outcome: CheckOutcome | "running"): Markup {
  if (outcome === "running") return markup`<p class="aside">Running the compiler…</p>`;
  const { asExpected, summary, output } = outcome;
  return markup`<p class="${asExpected ? "good" : "mixed"}">${icon(asExpected ? "tick" : "warning")}<span>${sentence(summary)}</span></p>
    ${output.trim() !== "" && markup`<pre class="output" tabindex="0">${output.trimEnd()}</pre>`}`;
}

/** What Copy takes: the lines that the user sees. */
export function visibleSource({ source, hiddenLines }: ExampleBlock, showsHidden: boolean): string {
  const hidden = new Set(showsHidden ? [] : hiddenLines);
  return source
    .split("\n")
    .filter((_text, line) => !hidden.has(line))
    .join("\n");
}
