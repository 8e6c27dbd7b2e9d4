import type { CauseView } from "../../../../protocol/page";
import { renderCodeLine } from "./code-line";
import { button } from "./controls";
import type { Highlight } from "./highlight";
import { markup, sentence, type Markup } from "./markup";

/** What the errors have in common. The sentence leads to the definition. */
export function renderCause({ sentence: text, origin }: CauseView): Markup {
  const link = origin && button({ type: "reveal", location: origin }, "Show the definition", { style: "link" });
  return markup`<p class="summary">${sentence(text)} ${link}</p>`;
}

export function renderPlaces({ places, morePlaces }: CauseView, highlight: Highlight): Markup {
  const rows = places.map(({ name, location, text }) => {
    const { start, end } = location.range;
    const mark = {
      start: start.character,
      end: end.line === start.line ? end.character : text.length,
      style: "changed",
    };
    const code = renderCodeLine(highlight(text, "rust")[0] ?? [], [mark], text.length - text.trimStart().length);
    return markup`<li>${button({ type: "reveal", location }, `${name}:${start.line + 1}`, { style: "link" })}${code}</li>`;
  });
  const more = morePlaces > 0 && markup`<li class="aside">and ${morePlaces} more</li>`;
  return markup`<details data-key="places"><summary>The ${places.length + morePlaces} places</summary><ul class="places">${rows}${more}</ul></details>`;
}
