import { codeMentions } from "../../../diagnostics/src/compiler/code-mentions";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import { readCompilerOutput } from "../../../diagnostics/src/compiler/rendered-output";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import { painter } from "../../../diagnostics/src/render/terminal-style";
import { PackedGuides } from "../guides/packed-guides";
import type { Catalog } from "../registry/catalog";
import { partOf } from "../registry/stored-catalog";
import { decodeText } from "../system/decode-text";
import { Failure } from "../system/failure";
import { LIMITS } from "../system/limits";
import { explanationText, unknownCodeText, wantsColour, type Explanation } from "./explanation-text";
import { openCatalog, remark } from "./open-catalog";

/** One thing to explain, with the problems in the output that it explains. */
interface Topic extends Explanation {
  problems: Problem[];
}

const MOST_PLACES = 5;
const MOST_UNKNOWN = 10;

/** `errata explain -`. */
export async function explainOutput({ json, registry }: { json?: boolean; registry?: string }): Promise<number> {
  const text = decodeText(await readInput());
  const problems = readCompilerOutput(text);
  const named = [...new Set(problems.flatMap(({ code }) => code ?? []))];
  // Text that is not compiler output, such as a message from a colleague, may still name codes.
  const codes = problems.length > 0 ? named : [...new Set(codeMentions(text).map(({ code }) => code))];
  const catalog = await openCatalog({ registry, parts: [...new Set(codes.map(partOf))] });
  const known = new Set([...new Set(codes.map(partOf))].flatMap((part) => catalog.codes(part)));
  const unknown = named.filter((code) => !known.has(code));
  for (const code of unknown.slice(0, MOST_UNKNOWN)) remark(unknownCodeText(code, catalog, registry));
  if (unknown.length > MOST_UNKNOWN) remark(`${unknown.length - MOST_UNKNOWN} more codes are unknown.`);

  const guides = registry === undefined ? new PackedGuides() : undefined;
  const explained = codes.filter((code) => known.has(code));
  const texts = (): string[] =>
    problems.length > 0
      ? topicsOf(problems, known, catalog, guides).map(topicText)
      : explained.map((code) =>
          explanationText({ found: catalog.find(code), guide: guides?.find(code) }, wantsColour()),
        );
  const results = json ? explained.flatMap((code) => catalog.find(code)?.entry ?? []) : texts();
  process.stdout.write(json ? `${JSON.stringify(results, null, 2)}\n` : results.join("\n"));
  if (results.length > 0) return 0;
  if (problems.length === 0)
    remark("The input holds no compiler errors. They go to standard error: try `cargo check 2>&1 | errata explain -`.");
  else if (named.length === 0) remark("The errors in the input have no code. `errata search` finds codes by words.");
  return 1;
}

async function readInput(): Promise<Buffer> {
  if (process.stdin.isTTY) throw new Failure("Nothing is piped in. Try `cargo check 2>&1 | errata explain -`.");
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size <= LIMITS.logBytes) continue;
    remark(`Only the first ${LIMITS.logBytes / 2 ** 20} MB of the input were read.`);
    break;
  }
  return Buffer.concat(chunks, Math.min(size, LIMITS.logBytes));
}

function topicsOf(
  problems: readonly Problem[],
  known: ReadonlySet<string>,
  catalog: Catalog,
  guides?: PackedGuides,
): Topic[] {
  const topics = new Map<string, Topic>();
  for (const problem of problems) {
    const code = problem.code !== null && known.has(problem.code) ? problem.code : undefined;
    const diagnosis = diagnose(problem);
    const guide = guides?.forDiagnosis(diagnosis);
    const key = code ?? guide?.id;
    if (key === undefined) continue;
    const topic = topics.get(key) ?? {
      found: code === undefined ? undefined : catalog.find(code),
      guide,
      diagnosis,
      problems: [],
    };
    topic.problems.push(problem);
    topics.set(key, topic);
  }
  return [...topics.values()];
}

function topicText(topic: Topic): string {
  const paint = painter(wantsColour());
  const lines = topic.problems.map(({ level, code, message, file, line, column }) => {
    const heading = paint(level === "error" ? "red" : "yellow", code === null ? level : `${level}[${code}]`);
    const place = file === "" ? "" : `${file}:${line}:${column}: `;
    return `${paint("plain", place)}${heading}: ${paint("bold", message.split("\n")[0] ?? "")}`;
  });
  const places = [...new Set(lines)];
  const more = places.length > MOST_PLACES ? [`and ${places.length - MOST_PLACES} more`] : [];
  return [...places.slice(0, MOST_PLACES), ...more, "", explanationText(topic, wantsColour())].join("\n");
}
