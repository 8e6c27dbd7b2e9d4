import type { FixView, ProblemView, TestsView } from "../../../../protocol/page";
import { button, icon } from "./controls";
import { renderDiff } from "./diff";
import type { Highlight } from "./highlight";
import { capitalized, markup, sentence, type Content, type Markup } from "./markup";

const OPEN_FIXES = 2;
const TEST_LOOKS = { passed: ["good", "tick"], failed: ["bad", "cross"], "not run": ["mixed", "warning"] } as const;

export function renderFixes({ fixes, trying, excerpts, location }: ProblemView, highlight: Highlight): Content {
  if (fixes.length === 0 && !trying) return "";
  const ownFile = excerpts.find(({ uri }) => uri === location.uri)?.name;
  const cards = fixes.map((fix, index) => renderFix(fix, index === 0, renderDiff(fix.diff, ownFile, highlight)));
  const more = cards.slice(OPEN_FIXES);
  const progress = fixes.length > 0 ? "Trying them on the compiler…" : "Coming, once Errata has checked the project…";
  return markup`<h2>Fixes${trying && markup`<span class="aside trying">${progress}</span>`}</h2>
    ${cards.slice(0, OPEN_FIXES)}
    ${more.length > 0 && markup`<details data-key="more-fixes"><summary>${more.length} more</summary>${more}</details>`}`;
}

function renderFix(fix: FixView, isFirst: boolean, diff: Markup): Markup {
  const isConfirmed = fix.verdict === "compiles" || fix.verdict === "resolves";
  const apply = button({ type: "apply", id: fix.id }, "Apply", {
    style: isFirst && isConfirmed && fix.standing === "sound" ? "main" : "other",
    name: `Apply: ${fix.title.replaceAll("`", "")}`,
  });
  const facts = [
    fix.verdictText !== "" &&
      markup`<span class="badge verdict ${isConfirmed ? "good" : "mixed"}">${icon(isConfirmed ? "tick" : "warning")}${sentence(capitalized(fix.verdictText))}</span>`,
    fix.tests && renderTests(fix.tests),
    fix.scaffold &&
      markup`<span class="badge mixed" title="It compiles by dodging the question. The code is yours to finish.">${icon("warning")}Scaffold</span>`,
    fix.standing === "guess" &&
      markup`<span class="badge mixed" title="Errata cannot tell that this is what you meant.">${icon("warning")}Guess</span>`,
    fix.cost !== "" && fix.cost !== fix.doubt && markup`<span class="cost">${sentence(capitalized(fix.cost))}</span>`,
  ];
  const untried = fix.whyUntried && markup`<p class="facts">Untried. ${sentence(fix.whyUntried)}</p>`;
  const doubt = fix.doubt !== undefined && markup`<p class="facts">Check: ${sentence(fix.doubt)}</p>`;
  return markup`<article class="card fix"><header><div><h3>${sentence(fix.title)}</h3><p class="facts">${facts}</p>${doubt}${untried}</div>${apply}</header>${diff}${renderFooter(fix)}</article>`;
}

function renderTests({ outcome, text }: TestsView): Markup {
  const [style, mark] = TEST_LOOKS[outcome];
  return markup`<span class="badge tests ${style}" role="status">${icon(mark)}<span>${sentence(capitalized(text))}</span></span>`;
}

function renderFooter({ id, verdict, scaffold, moreChanges }: FixView): Content {
  const more = moreChanges
    ? `Preview all, with ${moreChanges} more ${moreChanges === 1 ? "change" : "changes"}`
    : "Preview";
  const buttons = [
    moreChanges !== undefined && verdict !== "untried" && button({ type: "preview", id }, more, { style: "link" }),
    verdict === "compiles" && !scaffold && button({ type: "test", id }, "Try with tests", { style: "link" }),
  ];
  return buttons.some(Boolean) && markup`<footer>${buttons}</footer>`;
}
