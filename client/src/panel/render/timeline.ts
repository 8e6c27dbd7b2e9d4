import type { Location } from "vscode-languageserver-protocol";
import type { Excerpt, Lane, OwnershipStory, Step } from "../../../../protocol/page";
import { icon } from "./controls";
import type { Highlight } from "./highlight";
import { renderListing, type Gutter, type Note } from "./listing";
import { capitalized, markup, sentence, type Markup } from "./markup";

type Story = OwnershipStory<Location>;

const LANE_KINDS: Record<Lane["kind"], string> = { value: "value", shared: "shared borrow", mutable: "mutable borrow" };

/**
 * How a lane looks between two steps: `alive` while the value or borrow lasts, and `gone` from its end
 * to a step that still needs it, or from a step to its start. Stretch n lies just above step n.
 */
export function stretchOf({ steps, lanes }: Story, laneIndex: number, stretch: number): "alive" | "gone" | "none" {
  const lane = lanes[laneIndex];
  if (!lane) return "none";
  if (lane.from < stretch && stretch <= lane.to) return "alive";
  const first = Math.min(lane.from, ...steps.flatMap((step, index) => (step.lane === laneIndex ? [index] : [])));
  const last = steps.findLastIndex((step) => step.lane === laneIndex);
  return first < stretch && stretch <= last ? "gone" : "none";
}

/** The numbered steps under the user's lines, with a lane beside them for each value or borrow. */
export function renderTimeline(story: Story, excerpts: readonly Excerpt[], highlight: Highlight): Markup {
  const notes = story.steps.map((step): Note => {
    const verdict = step.conflict && markup`<strong class="rejected">${icon("cross")}Rejected</strong> `;
    const style = `step ${story.lanes[step.lane]?.kind ?? "value"}${step.conflict ? " conflict" : ""}`;
    return { place: step.place, style, content: markup`${verdict}${sentence(capitalized(step.text))}` };
  });
  const gutter: Gutter = (row, reached) => {
    const step = row.kind === "note" ? story.steps[reached] : undefined;
    const cells = story.lanes.map((lane, index) => {
      const [above, below] = [reached, step ? reached + 1 : reached].map((stretch) => stretchOf(story, index, stretch));
      const marker = step?.lane === index && renderMarker(step, reached);
      const crossing = step && crossingOf(step, index, lane.kind !== "value" && above === "alive");
      return markup`<span class="lane ${lane.kind}"><i class="above ${above}"></i><i class="below ${below}"></i>${crossing}${marker}</span>`;
    });
    return markup`<span class="lanes">${cells}</span>`;
  };
  return markup`<figure class="listing timeline" aria-label="What happens, step by step">
    ${renderListing(notes, excerpts, highlight, gutter)}
    <figcaption>${story.lanes.map((lane, index) => renderKey(story, lane, index))}</figcaption>
  </figure>`;
}

function renderMarker(step: Step<Location>, index: number): Markup {
  return markup`<b class="marker"><span class="unseen">Step </span>${index + 1}<span class="unseen">${step.conflict ? " " : ": "}</span></b>`;
}

/** The rejected step cuts across the other lanes, and is crossed on a borrow that still lasts. */
function crossingOf(step: Step<Location>, laneIndex: number, isLiveBorrow: boolean): Markup | false {
  return step.conflict && markup`<i class="cut${isLiveBorrow && laneIndex !== step.lane ? " through" : ""}"></i>`;
}

function renderKey(story: Story, lane: Lane, laneIndex: number): Markup {
  const outlived = story.steps.some((_step, index) => index > lane.to && stretchOf(story, laneIndex, index) === "gone");
  const name = lane.name.includes("`") ? sentence(lane.name) : markup`<code>${lane.name}</code>`;
  const span = lane.from === lane.to ? `step ${lane.from + 1}` : `steps ${lane.from + 1}–${lane.to + 1}`;
  const ending = outlived && ", then gone";
  return markup`<span class="key ${lane.kind}"><i class="sample"></i><span>${name} ${lane.kindUnknown ? "borrow" : LANE_KINDS[lane.kind]}, ${span}${ending}</span></span>`;
}
