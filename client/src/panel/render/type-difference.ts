import type { Location } from "vscode-languageserver-protocol";
import type { TypePart, TypeStory } from "../../../../protocol/page";
import { button } from "./controls";
import { markup, type Content, type Markup } from "./markup";

/** A table, so that the two types line up part by part whatever the font. */
export function renderTypeDifference({ parts }: TypeStory<Location>): Markup {
  const row = (side: "expected" | "found"): Markup =>
    markup`<tr class="${side}"><th scope="row">${side}</th>${parts.map((part) => markup`<td>${renderPart(part, part[side])}</td>`)}</tr>`;
  return markup`<div class="types" data-key="types" tabindex="0" role="group" aria-label="The two types, with the difference marked"><table>${row("expected")}${row("found")}</table></div>`;
}

function renderPart({ differs, folded }: TypePart, text: string): Content {
  if (differs)
    return text === "" ? markup`<span class="absent" title="Nothing here"></span>` : markup`<mark>${text}</mark>`;
  if (folded === undefined) return text;
  const [before, ...after] = text.split("…");
  const fold = button({ type: "unfold" }, "…", { style: "fold", name: `Show ${folded}` });
  return markup`${before}${fold}<span class="folded">${folded}</span>${after.join("…")}`;
}
