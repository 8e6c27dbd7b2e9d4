import type { Span } from "../../../diagnostics/src/compiler/problem";
import type { CauseView } from "../../../protocol/page";
import { LIMITS } from "../system/limits";
import type { ReportedProblem } from "../workspace/reported-problems";
import type { Services } from "./services";

const MOST_PLACES = 100;

export function causeView(
  services: Services,
  reported: ReportedProblem,
  nameOf: (file: string) => string,
): CauseView | undefined {
  const { problems, locator } = services;
  const { sources } = reported.checked;
  const story = problems.causeOf(reported)?.story;
  if (!story) return undefined;
  const placeOf = (span: Span): CauseView["places"][number] => {
    const location = locator.locate(sources, span);
    const text = locator.textOf(sources, span.file).index.lineText(location.range.start.line);
    return { name: nameOf(span.file), location, text: text.slice(0, LIMITS.lineLength) };
  };
  return {
    sentence: story.sentence,
    isWhole: story.isWhole,
    origin: story.origin && locator.locate(sources, story.origin),
    places: story.places.slice(0, MOST_PLACES).map(placeOf),
    morePlaces: Math.max(0, story.places.length - MOST_PLACES),
  };
}
