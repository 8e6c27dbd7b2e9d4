import type { FixView, ProblemView } from "../../../../protocol/page";
import { button, icon } from "./controls";
import { renderDiff } from "./diff";
import type { Highlight } from "./highlight";
import { capitalized, markup, sentence, type Content, type Markup } from "./markup";

const OPEN_FIXES = 2;

export function renderFixes({ fixes, trying, excerpts, location }: ProblemView, highlight: Highlight): Content {
  if (fixes.length === 0 && !trying) return "";
  const ownFile = excerpts.find(({ uri }) => uri === location.uri)?.name;
  const cards = fixes.map((fix, index) => renderFix(fix, index === 0, renderDiff(fix.diff, ownFile, highlight)));
  const more = cards.slice(OPEN_FIXES);
  return markup`<h2>Fixes${trying && markup`<span class="aside trying">Trying them on the compiler…</span>`}</h2>
    ${cards.slice(0, OPEN_FIXES)}
    ${more.length > 0 && markup`<details data-key="more-fixes"><summary>${more.length} more</summary>${more}</details>`}`;
}

function renderFix(fix: FixView, isFirst: boolean, diff: Markup): Markup {
  const isConfirmed = fix.verdict === "compiles" || fix.verdict === "resolves";
  const apply = button({ type: "apply", id: fix.id }, "Apply", {
    style: isFirst && isConfirmed && !fix.scaffold ? "main" : "other",
    name: `Apply: ${fix.title.replaceAll("`", "")}`,
  });
  const facts = [
    fix.verdictText !== "" &&
      markup`<span class="badge verdict ${isConfirmed ? "good" : "mixed"}">${icon(isConfirmed ? "tick" : "warning")}${sentence(capitalized(fix.verdictText))}</span>`,
    fix.scaffold &&
      markup`<span class="badge mixed" title="It compiles by dodging the question. The code is yours to finish.">${icon("warning")}Scaffold</span>`,
    fix.cost !== "" && markup`<span class="cost">${sentence(capitalized(fix.cost))}</span>`,
  ];
  return markup`<article class="card fix"><header><div><h3>${sentence(fix.title)}</h3><p class="facts">${facts}</p></div>${apply}</header>${diff}</article>`;
}
