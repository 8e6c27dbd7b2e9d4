import type { Block, ExampleBlock, ExplanationView, GuideView, Page, PageLink } from "../../../../protocol/page";
import { button, icon } from "./controls";
import { renderExample } from "./example";
import { renderFixes } from "./fixes";
import type { Highlight } from "./highlight";
import { capitalized, markup, sentence, type Content, type Markup } from "./markup";
import { renderProblem } from "./problem";
import { isWebAddress, proseRenderer, webLink } from "./prose";
import { placeLink } from "./trait-chain";

export const SECTIONS = ["heading", "problem", "fixes", "links", "guide", "explanation"] as const;
export type Sections = Record<(typeof SECTIONS)[number], Markup>;

type RenderBlocks = (blocks: readonly Block[]) => Content;

const STATUS_NOTES: Record<ExplanationView["status"], string | false> = {
  active: false,
  retired: "No longer emitted",
  unexplained: "No long explanation",
  removed: "Removed",
};

/** In sections, so that a refresh replaces only those that changed. */
export function renderPage(page: Page, highlight: Highlight): Sections {
  const { problem, guide, explanation } = page;
  const examples = examplesOf(page);
  const renderBlocks: RenderBlocks = (blocks) => {
    const pieces = blocks.flatMap((block) => (block.kind === "prose" ? [block.markdown] : []));
    const renderProse = proseRenderer(pieces, page.code, highlight);
    return blocks.map((block) =>
      block.kind === "prose" ? renderProse(block.markdown) : renderExample(block, examples.indexOf(block), highlight),
    );
  };
  return {
    heading: renderHeading(page),
    problem: markup`${problem && renderProblem(problem, highlight)}`,
    fixes: markup`${problem && renderFixes(problem, highlight)}`,
    links: markup`${page.links.length > 0 && markup`<ul class="links">${page.links.map(renderLink)}</ul>`}`,
    guide: markup`${guide && renderGuide(guide, problem === undefined, renderBlocks)}`,
    explanation: markup`${explanation && renderExplanation(explanation, renderBlocks)}`,
  };
}

export function examplesOf({ guide, explanation }: Page): ExampleBlock[] {
  return [...(guide?.causes ?? []).flatMap(({ blocks }) => blocks), ...(explanation?.blocks ?? [])].filter(
    (block) => block.kind === "example",
  );
}

function renderHeading({ code, title, notice, problem, explanation, isFixed, offersCheck }: Page): Markup {
  const status = explanation && STATUS_NOTES[explanation.status];
  const isError = problem?.level === "error";
  const facts = [
    isFixed && markup`<span class="badge good">${icon("tick")}Fixed</span>`,
    problem &&
      markup`<span class="badge ${isError ? "bad" : "mixed"}">${icon(isError ? "cross" : "warning")}${capitalized(problem.level)}</span>`,
    code !== null && markup`<span class="error-code">${code}</span>`,
    status && markup`<span class="badge">${status}</span>`,
    problem && placeLink(problem.location),
  ];
  const check = offersCheck && markup` ${button({ type: "checkNow" }, "Check now", { style: "link" })}`;
  return markup`<p class="facts">${facts}</p>
    <h1>${sentence(capitalized(problem?.message ?? title))}</h1>
    ${notice !== undefined && markup`<p class="notice${isFixed && " good"}" role="note">${sentence(notice)}${check}</p>`}`;
}

function renderLink({ label, description, target }: PageLink): Markup {
  const content = markup`<strong>${sentence(label)}</strong> <span>${sentence(description)}</span>`;
  return markup`<li>${button({ type: "open", target }, content, { style: "card" })}</li>`;
}

function renderGuide({ summary, causes, reading }: GuideView, leadsPage: boolean, renderBlocks: RenderBlocks): Markup {
  const folds = causes.map(({ title, matches, blocks }, index) => {
    const match = matches && markup` <span class="badge good">${icon("tick")}Matches your error</span>`;
    return markup`<details class="cause" data-key="cause-${title}"${index === 0 && markup` open`}><summary>${sentence(title)}${match}</summary>${renderBlocks(blocks)}</details>`;
  });
  const links = reading
    .filter(({ url }) => isWebAddress(url))
    .map(({ title, url }) => markup`<li>${webLink(url, sentence(title))}</li>`);
  const heading = markup`<h2>Usual causes</h2>`;
  const gist = markup`<p class="summary">${sentence(summary)}</p>`;
  return markup`${leadsPage ? [gist, heading] : [heading, gist]}${folds}
    ${links.length > 0 && markup`<h3>Read more</h3><ul class="reading">${links}</ul>`}`;
}

function renderExplanation({ origin, blocks }: ExplanationView, renderBlocks: RenderBlocks): Markup {
  return markup`<h2>Explanation</h2><p class="aside origin">From ${sentence(origin)}</p>${renderBlocks(blocks)}`;
}
