import type { Position } from "../../../diagnostics/src/compiler/positions";
import { resemblesErrorCode } from "../../../diagnostics/src/registry/codes";
import type { LookupItem } from "../../../protocol/messages";
import type { PageTarget } from "../../../protocol/page";
import type { ReportedProblem } from "../workspace/reported-problems";
import { entryLink } from "./pages";
import type { Services } from "./services";
import { writtenCodeAt } from "./written-codes";

const MOST_FROM_FILE = 50;

export async function lookup(services: Services, query: string, uri: string | undefined): Promise<LookupItem[]> {
  const { catalog, search, problems, documents } = services;
  const wanted = query.trim();
  const hits = wanted ? await search.search(wanted) : catalog.entries();
  const general = hits.length === 0 && resemblesErrorCode(wanted) ? catalog.nearest(wanted) : hits;
  const file = uri && documents.pathOf(uri);
  const best = new Set(hits.slice(0, 3).map((hit) => hit.code));
  const exact = catalog.find(wanted)?.entry.code;
  const matches = ({ problem }: ReportedProblem): boolean =>
    exact
      ? problem.code === exact
      : !wanted || best.has(problem.code ?? "") || problem.message.toLowerCase().includes(wanted.toLowerCase());
  const lineOf = (reported: ReportedProblem): number => problems.locate(reported).range.start.line;
  const own = (file ? problems.inFile(file) : [])
    .filter((reported) => reported.problem.level === "error" && matches(reported))
    .sort((a, b) => lineOf(a) - lineOf(b));
  return [
    ...own.slice(0, MOST_FROM_FILE).map((reported) => ({
      label: reported.problem.code ?? "error",
      description: `${reported.problem.message} (line ${lineOf(reported) + 1})`,
      target: problems.targetOf(reported),
      inFile: true,
    })),
    ...general.map((hit) => ({ ...entryLink(hit), inFile: false })),
  ];
}

export function targetAt(services: Services, uri: string, position: Position, nearest: boolean): PageTarget | null {
  const { problems, documents } = services;
  const file = documents.pathOf(uri);
  const [here] = file ? problems.inFile(file, { start: position, end: position }) : [];
  if (here) return problems.targetOf(here);
  const written = writtenCodeAt(services, uri, position);
  if (written) return { kind: "entry", code: written.entry.code };
  if (!file || !nearest) return null;
  const distance = (reported: ReportedProblem): number => {
    const lines = Math.abs(problems.locate(reported).range.start.line - position.line);
    if (reported.problem.level === "error") return lines;
    // A warning wins only on the cursor's own line.
    return lines === 0 ? 0.5 : 1e6 + lines;
  };
  const [closest] = problems.inFile(file).sort((a, b) => distance(a) - distance(b));
  return closest ? problems.targetOf(closest) : null;
}
