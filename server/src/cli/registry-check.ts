import path from "node:path";
import { inFileOrder, type Finding, type Location } from "../../../diagnostics/src/authoring/finding";
import { placedExamples } from "../../../diagnostics/src/authoring/placed-examples";
import { painter } from "../../../diagnostics/src/render/terminal-style";
import { ExampleResults, counted } from "../authoring/example-results";
import { RegistryIndex, type IndexedRegistry } from "../authoring/registry-index";
import { inSlices } from "../authoring/slices";
import { Texts } from "../authoring/texts";
import { statOf } from "../authoring/walk";
import { Failure } from "../system/failure";
import { currentHost, isInside } from "../system/platform";
import { findToolchain } from "../toolchain/toolchain";
import { wantsColour } from "./explanation-text";

const plain = (text: string): string => painter(false)("plain", text).replaceAll("\n", " ");

export async function run([location]: string[], options: { json?: boolean; examples?: boolean }): Promise<number> {
  if (!location) throw new Failure("No registry was named. Run `errata registry check PATH`.");
  const index = new RegistryIndex(new Texts(), { folders: [], registries: [path.resolve(location)], sourceOnly: true });
  const result = await inSlices(index.update([]));
  const indexed = result?.registries[0];
  if (!indexed) throw result?.failures[0];

  const findings = inFileOrder([...indexed.findings, ...(options.examples ? await checkExamples(indexed) : [])]);
  process.stdout.write(options.json ? asJson(findings) : asText(findings, indexed));
  return findings.length > 0 ? 1 : 0;
}

async function checkExamples({ root, registry }: IndexedRegistry): Promise<Finding[]> {
  const examples = [...registry.records.values()].flatMap(({ main }) => placedExamples(main));
  if (examples.length === 0) return [];
  const toolchain = await findToolchain(statOf(root)?.isDirectory() ? root : path.dirname(root));
  const results = new ExampleResults();
  await results.check(examples, toolchain, { onProgress: showProgress });
  for (const { placed, message } of results.skipped(examples)) {
    process.stderr.write(`${plain(`${placeOf(placed)}: skipped: ${message}`)}\n`);
  }
  process.stderr.write(`${results.summary(examples, toolchain)}\n`);
  return results.findings(examples);
}

/** One line that is written over on a terminal, and a line per hundred examples in a log. */
function showProgress(done: number, total: number): void {
  const line = `Checking examples: ${done} of ${total}`;
  if (process.stderr.isTTY) process.stderr.write(`${done < total ? line : " ".repeat(line.length)}\r`);
  else if (done % 100 === 0) process.stderr.write(`${line}\n`);
}

function placeOf({ file, range }: Location): string {
  const shown = isInside(currentHost(), process.cwd(), file) ? path.relative(process.cwd(), file) : file;
  return `${shown}:${range.start.line + 1}`;
}

function asJson(findings: readonly Finding[]): string {
  const rows = findings.map(({ code, rule, message, file, range }) => ({
    code,
    rule,
    message,
    file,
    line: range.start.line + 1,
  }));
  return `${JSON.stringify({ findings: rows }, null, 2)}\n`;
}

function asText(findings: readonly Finding[], { entries, uses }: IndexedRegistry): string {
  const paint = painter(wantsColour());
  const lines = findings.map((finding) => {
    const { code, rule, message } = finding;
    const subject = code && !message.includes(code) ? `${code}: ` : "";
    return `${paint("bold", plain(placeOf(finding)))}: ${plain(subject + message)} ${paint("dim", `[${rule}]`)}`;
  });
  const removed = [...entries.values()].filter(({ status }) => status === "removed").length;
  const size =
    counted(entries.size - removed, "entry", "entries") +
    (removed > 0 ? ` and ${counted(removed, "removed code")}` : "");
  const hasSource = uses.some((use) => use.role === "emitted");
  const aboutUses = hasSource ? "" : " No source here emits these codes, so their uses were not checked.";
  const total = findings.length > 0 ? counted(findings.length, "finding") : "No findings";
  return `${[...lines, `${total} in ${size}.${aboutUses}`].join("\n")}\n`;
}
