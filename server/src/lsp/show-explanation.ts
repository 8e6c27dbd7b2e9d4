import path from "node:path";
import { MessageType, type Connection } from "vscode-languageserver";
import { inertMarkdown } from "../../../diagnostics/src/render/safe-markdown";
import { verdictText } from "../../../diagnostics/src/repair/verdict";
import type { ProblemTarget } from "../../../protocol/page";
import { writeAtomically } from "../system/atomic-write";
import { Failure } from "../system/failure";
import { cacheDirectory, currentHost } from "../system/platform";
import { nameOf } from "./problem-view";
import { summaryOf } from "./problem-summary";
import type { Services } from "./services";

/** "Explain" for editors that have no panel. Its arguments are a code, a lint or a guide's id, and maybe the problem. */
export const SHOW_EXPLANATION_COMMAND = "errata.showExplanation";

const MOST_FIXES = 3;
const WIDTH = 80;

export async function showExplanation(
  services: Services,
  connection: Connection,
  [topic, target]: readonly unknown[],
): Promise<void> {
  const entry = services.catalog.find(String(topic))?.entry;
  const guide = services.guides.find(entry?.code ?? String(topic));
  const name = entry?.code ?? guide?.id;
  if (!name)
    throw new Failure(`${String(topic)} is not a known code. Run \`errata search\` with a few words of the message.`);
  if (!services.client.showsDocuments) {
    return services.reporter.say(
      MessageType.Info,
      `${name}: ${guide?.summary ?? entry?.title} More: errata explain ${name}`,
    );
  }
  const causes = guide?.causes.map((cause) => `## ${cause.title}\n\n${cause.markdown}`) ?? [];
  const general = [guide?.summary, ...causes, entry && `## The compiler's explanation\n\n${entry.markdown}`];
  const parts = [`# ${name}`, await ownError(services, target), inertMarkdown(general.filter(Boolean).join("\n\n"))];
  const file = path.join(cacheDirectory(currentHost()), "pages", `${name.replace(/[^\w-]/g, "_")}.md`);
  writeAtomically(file, `${parts.filter(Boolean).join("\n\n")}\n`);
  await connection.window.showDocument({ uri: services.documents.uriOf(file), takeFocus: true });
}

/** The user's error as `errata check` tells it. It is indented, which nothing in the user's code can undo. */
async function ownError(services: Services, given: unknown): Promise<string | undefined> {
  const { documents, fates, problems, workspace } = services;
  const target = given as ProblemTarget | null | undefined;
  const file = typeof target?.uri === "string" && target.position && documents.pathOf(target.uri);
  if (!target || !file) return undefined;
  const [{ terminalProblem }] = await Promise.all([
    import("../../../diagnostics/src/render/terminal-problem"),
    workspace.loadFinder(),
  ]);
  const fate = fates.of(file, target);
  if (fate.kind !== "present") return undefined;
  const { reported } = fate;
  const text = terminalProblem({
    problem: reported.problem,
    sources: reported.checked.sources,
    story: problems.storyOf(reported),
    cause: problems.causeOf(reported)?.story,
    summary: summaryOf(services, reported),
    fixes: problems
      .fixesOf(reported)
      .slice(0, MOST_FIXES)
      .map((fix) => ({ ...fix, verdictText: verdictText(fix) })),
    displayName: (other) => nameOf(services, reported, other),
    colour: false,
    width: WIDTH,
  });
  return text.trimEnd().replace(/^(?=.)/gm, "    ");
}
