import type { Location } from "vscode-languageserver-protocol";
import type { ProblemView } from "../../../../protocol/page";
import { renderCause, renderPlaces } from "./cause";
import type { Highlight } from "./highlight";
import { renderListing, type Note } from "./listing";
import { capitalized, markup, sentence, type Content, type Markup } from "./markup";
import { renderTimeline } from "./timeline";
import { renderTraitChain } from "./trait-chain";
import { renderTypeDifference } from "./type-difference";

/** The user's error: its story if there is one, else the compiler's labels under the user's lines. */
export function renderProblem(problem: ProblemView, highlight: Highlight): Markup {
  const { story, cause, notes } = problem;
  const list = markup`<ul class="notes">${notes.map((note) => markup`<li>${sentence(note)}</li>`)}</ul>`;
  const foldedNotes = markup`<details data-key="notes"><summary>The compiler's notes</summary>${list}</details>`;
  return markup`${cause && renderCause(cause)}
    ${story && !cause?.isWhole && markup`<p class="summary">${sentence(story.summary)}</p>`}
    ${renderStory(problem, highlight)}
    ${cause && cause.places.length > 1 && renderPlaces(cause, highlight)}
    ${notes.length > 0 && (story || cause ? foldedNotes : list)}`;
}

function renderStory(problem: ProblemView, highlight: Highlight): Content {
  const { story, excerpts } = problem;
  if (story?.kind === "ownership") return renderTimeline(story, excerpts, highlight);
  const notes = labelNotes(problem);
  const listing =
    notes.length > 0 && markup`<figure class="listing">${renderListing(notes, excerpts, highlight)}</figure>`;
  if (story?.kind === "types") return [renderTypeDifference(story), listing];
  return [listing, story && renderTraitChain(story, problem.cause?.isWhole)];
}

function labelNotes({ labels, location, story, level }: ProblemView): Note[] {
  const origin = story?.kind === "types" ? story.origin : null;
  const isOrigin = (place: Location): boolean => origin !== null && comparePlaces(place, origin.place) === 0;
  const shown = [
    ...(labels.length > 0 ? labels : [{ text: "", primary: true, location }]).filter(
      (label) => label.primary || !isOrigin(label.location),
    ),
    ...(origin ? [{ text: origin.text, primary: false, location: origin.place }] : []),
  ];
  const isElsewhere = (place: Location): number => Number(place.uri !== location.uri);
  return shown
    .sort(
      (one, other) =>
        isElsewhere(one.location) - isElsewhere(other.location) || comparePlaces(one.location, other.location),
    )
    .map(({ text, primary, location: place }) => ({
      place,
      style: primary ? `label primary ${level}` : "label value",
      content: text === "" ? undefined : sentence(capitalized(text)),
    }));
}

function comparePlaces(one: Location, other: Location): number {
  const [start, otherStart] = [one.range.start, other.range.start];
  return one.uri.localeCompare(other.uri) || start.line - otherStart.line || start.character - otherStart.character;
}
