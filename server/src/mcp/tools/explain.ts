import * as z from "zod";
import { normalizeCode } from "../../../../diagnostics/src/registry/codes";
import { inertMarkdown } from "../../../../diagnostics/src/render/safe-markdown";
import { shortened } from "../../../../diagnostics/src/render/shortened";
import { guideMarkdown } from "../../cli/explanation-text";
import { Failure } from "../../system/failure";
import { Bounds } from "../bounds";
import type { Session } from "../session";
import { tool, type Answer } from "../tool";

const MOST_RESULTS = 8;
const LONGEST_GUIDE = 6000;

export const explainTool = tool({
  name: "explain",
  description:
    "With `code`, explains a Rust error code or lint: its usual causes, and how each is mended. With `query`, finds " +
    "the codes that fit some words or a compiler message.",
  input: z
    .strictObject({
      code: z.string().trim().min(1).optional().describe("Such as E0382, unused_mut, or any code that `check` gave."),
      query: z.string().trim().min(1).optional(),
    })
    .refine(({ code, query }) => (code === undefined) !== (query === undefined), "Give either `code` or `query`"),
  example: { code: "E0382" },
  annotations: { title: "Explain a Rust error", readOnlyHint: true, openWorldHint: false },
  run: ({ code, query = "" }, session) => (code === undefined ? search(query, session) : explain(code, session)),
});

async function search(query: string, session: Session): Promise<Answer> {
  const bounds = new Bounds();
  const hits = await (await session.explanations()).search.search(query);
  const results = bounds.first("results", hits, MOST_RESULTS);
  const none = hits.length === 0 && "Nothing was found. Try other words, or the compiler's message.";
  return {
    lines: [none, ...results.map(({ code, title }) => `${code}: ${title}`), bounds.sentence],
    data: { results, leftOut: bounds.leftOut },
  };
}

async function explain(typed: string, session: Session): Promise<Answer> {
  const code = normalizeCode(typed) ?? typed;
  const guide = session.guides.find(code.replaceAll("_", "-"));
  if (guide) return guideAnswer(guide.id, guide.title, guideMarkdown({ ...guide, reading: [] }));
  const { catalog } = await session.explanations();
  const entry = catalog.find(code)?.entry;
  if (entry) return guideAnswer(entry.code, entry.title, entry.markdown);
  const nearest = catalog.nearest(code).map((other) => other.code);
  const choice = nearest.length > 0 ? `one of ${nearest.join(", ")}, or with ` : "";
  throw new Failure(`${shortened(code, 80)} is not a known code or lint. Call again with ${choice}words as \`query\`.`);
}

function guideAnswer(code: string, title: string, markdown: string): Answer {
  const bounds = new Bounds();
  // A model would copy the invisible breaks that disarm links.
  const text = inertMarkdown(markdown).replaceAll("\u200b", "").trim();
  const guide = bounds.fitting("lines", text.split(/^/m), LONGEST_GUIDE);
  return {
    lines: [`# ${code}: ${title}`, guide, bounds.sentence],
    data: { code, title, guide, leftOut: bounds.leftOut },
  };
}
