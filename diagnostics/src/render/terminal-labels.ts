import type { Label, Problem, Span } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { inSourceOrder, samePlace } from "../compiler/spans";
import type { Diagnosis } from "../diagnosis/diagnosis";
import { untoldText } from "../diagnosis/remarks";
import { drawnTogether } from "../syntax/type-names";
import type { Annotation } from "./terminal-listing";

const LONGEST_LABEL = 70;

/** The code that is wrong, with the compiler's label where that is short and adds to the heading. */
export function rejections(diagnosis: Diagnosis): Annotation[] {
  const { problem } = diagnosis;
  const mismatches = diagnosis.kind === "type-mismatch" ? diagnosis.mismatches : [];
  const places = mismatches.length > 0 ? mismatches.map(({ at }) => at) : [diagnosis.at ?? []].flat();
  // A label has no paths, so it can give two types one name.
  const needsPaths = mismatches.some(({ expected, found }) =>
    [expected, found]
      .map(drawnTogether([expected, found]))
      .join()
      .includes("::"),
  );
  return places.map((place) => {
    const label = problem.labels.find((each) => samePlace(each, place) && each.text);
    return { place, text: label && !needsPaths ? shortText(label, problem) : "", tone: "red", rejected: true };
  });
}

/** The compiler's labels on lines of the user's that are not shown yet. A story must not hide the line that is the cause. */
export function furtherLabels(problem: Problem, sources: Sources, shown: readonly { place: Span }[]): Annotation[] {
  const lineOf = ({ file, start }: Span): string => `${file}:${sources.read(file)?.lastIndexOf("\n", start - 1)}`;
  const lines = new Set(shown.map(({ place }) => lineOf(place)));
  const further = problem.labels.filter((label) => sources.isEditable(label.file) && !lines.has(lineOf(label)));
  return inSourceOrder(
    further.map((label) => ({ place: label, text: shortText(label, problem), tone: "blue", rejected: false })),
  );
}

function shortText(label: Label, problem: Problem): string {
  return label.text.length <= LONGEST_LABEL ? untoldText(label, problem) : "";
}
