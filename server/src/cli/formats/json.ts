import { LineIndex } from "../../../../diagnostics/src/compiler/positions";
import type { Problem, Span } from "../../../../diagnostics/src/compiler/problem";
import { mapPlaces } from "../../../../diagnostics/src/stories/map-places";
import type { Analysis } from "../../checks/analysis";
import type { FixFinder } from "../../checks/fix-finder";
import type { Report } from "./report";

export function print({ open, finder, shown }: Report): void {
  const report = { ...checkJson(open.analysis, finder, shown), notCompiled: open.whyNotCompiled };
  process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
}

function checkJson(
  analysis: Analysis,
  finder: FixFinder,
  shown: readonly Problem[],
): { problems: object[]; causes?: object[] } {
  if (shown.length === 0) return { problems: [] };
  const indexes = new Map<string, LineIndex>();
  const placeOf = ({ file, start }: Span): object => {
    const index = indexes.get(file) ?? new LineIndex(analysis.sources.read(file) ?? "");
    indexes.set(file, index);
    return { file, ...index.compilerPositionAt(start) };
  };
  const stories = new Map(shown.map((problem) => [problem, finder.story(problem, analysis)]));
  const causes = analysis.causes(finder).filter(({ problems }) => problems.some((problem) => stories.has(problem)));
  const ids = new Map(causes.flatMap(({ id, problems }) => problems.map((problem) => [problem, id] as const)));
  return {
    problems: [...stories].map(([problem, story]) => {
      const { code, level, message, file, line, column, finding } = problem;
      const cause = ids.get(problem);
      return { code, level, message, file, line, column, cause, finding, story: story && mapPlaces(story, placeOf) };
    }),
    causes: causes.map(({ id, change, story, places, problems: [first] }) => ({
      id,
      change: change?.kind,
      sentence: story?.sentence ?? (first && (first.finding ?? stories.get(first)?.summary ?? first.message)),
      origin: story?.origin && placeOf(story.origin),
      places: (story?.places ?? places).map(placeOf),
    })),
  };
}
