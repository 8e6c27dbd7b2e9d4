import type { ExampleBlock, Page } from "../../../../protocol/page";
import type { CheckOutcome } from "../messages";
import { renderOutcome } from "../render/example";
import { createHighlight } from "../render/highlight";
import { SECTIONS, examplesOf, renderPage } from "../render/page";
import { Region } from "./region";

/** The page on screen. What the user has opened or checked stays while it is refreshed. */
export class PageView {
  private readonly highlight = createHighlight();
  /** By the example's source. */
  private readonly outcomes = new Map<string, CheckOutcome | "running">();
  private regions: { name: (typeof SECTIONS)[number]; region: Region }[] = [];
  private shown = "";
  examples: readonly ExampleBlock[] = [];

  constructor(private readonly root: HTMLElement) {}

  clear(): void {
    this.shown = "";
    this.outcomes.clear();
    this.root.replaceChildren();
    this.regions = SECTIONS.map((name) => {
      const section = this.root.appendChild(Object.assign(document.createElement("section"), { id: name }));
      return { name, region: new Region(section) };
    });
  }

  show(page: Page): void {
    const json = JSON.stringify(page);
    if (json === this.shown) return;
    this.shown = json;
    this.examples = examplesOf(page);
    const sections = renderPage(page, this.highlight);
    for (const { name, region } of this.regions) region.show(sections[name]);
    this.drawOutcomes();
  }

  setOutcome(source: string, outcome: CheckOutcome | "running"): void {
    this.outcomes.set(source, outcome);
    this.drawOutcomes(source);
  }

  private drawOutcomes(changed?: string): void {
    for (const element of this.root.querySelectorAll<HTMLElement>(".outcome")) {
      const source = this.examples[Number(element.dataset.example)]?.source ?? "";
      const outcome = this.outcomes.get(source);
      if (outcome && (source === changed || !element.hasChildNodes())) element.innerHTML = renderOutcome(outcome).html;
    }
  }
}
