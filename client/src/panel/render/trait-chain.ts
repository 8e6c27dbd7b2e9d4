import type { Location } from "vscode-languageserver-protocol";
import type { TraitStory } from "../../../../protocol/page";
import { button, icon } from "./controls";
import { fileNameOf } from "./listing-rows";
import { capitalized, markup, sentence, type Markup } from "./markup";

/** A longer chain is mostly a library's inner workings. */
const LONGEST_OPEN_CHAIN = 3;

/** @param isTold the sentence above has the cause, which the chain does not reach */
export function renderTraitChain(story: TraitStory<Location>, isTold = false): Markup {
  const chain = renderLinks(story);
  if (!isTold && story.chain.length <= LONGEST_OPEN_CHAIN) return chain;
  return markup`<details data-key="chain"><summary>The chain of traits</summary>${chain}</details>`;
}

function renderLinks({ chain, implementors, moreImplementors }: TraitStory<Location>): Markup {
  const links = chain.map(({ text, place }, index) => {
    const isLast = index === chain.length - 1;
    const marker = isLast ? [icon("cross"), markup`<span class="unseen">Missing: </span>`] : index + 1;
    return markup`<li class="${isLast ? "conflict" : "value"}"><b class="marker">${marker}</b><span>${sentence(capitalized(text))} ${place && placeLink(place)}</span></li>`;
  });
  const types = implementors.map((type) => markup`<li><code>${type.replaceAll("`", "")}</code></li>`);
  const more = moreImplementors > 0 && markup`<li class="aside">and ${moreImplementors} more</li>`;
  return markup`<ol class="chain">${links}</ol>
    ${types.length > 0 && markup`<h3>Types that do have it</h3><ul class="implementors">${types}${more}</ul>`}`;
}

export function placeLink(location: Location): Markup {
  const name = `${fileNameOf(location.uri)}:${location.range.start.line + 1}`;
  return button({ type: "reveal", location }, name, { style: "link place" });
}
