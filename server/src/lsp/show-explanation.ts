import path from "node:path";
import { MessageType, type Connection } from "vscode-languageserver";
import { inertMarkdown } from "../../../diagnostics/src/render/safe-markdown";
import { writeAtomically } from "../system/atomic-write";
import { Failure } from "../system/failure";
import { cacheDirectory, currentHost } from "../system/platform";
import type { Services } from "./services";

/** "Explain" for editors that have no panel. Its argument is a code, a lint or a guide's id. */
export const SHOW_EXPLANATION_COMMAND = "errata.showExplanation";

export async function showExplanation(services: Services, connection: Connection, topic: unknown): Promise<void> {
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
  const parts = [`# ${name}`, guide?.summary, ...causes, entry && `## The compiler's explanation\n\n${entry.markdown}`];
  const file = path.join(cacheDirectory(currentHost()), "pages", `${name.replace(/[^\w-]/g, "_")}.md`);
  writeAtomically(file, `${inertMarkdown(parts.filter(Boolean).join("\n\n"))}\n`);
  await connection.window.showDocument({ uri: services.documents.uriOf(file), takeFocus: true });
}
