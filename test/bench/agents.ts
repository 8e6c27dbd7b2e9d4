import path from "node:path";
import { trimmed } from "../../diagnostics/src/compiler/compose-edits";
import type { Texts } from "../../diagnostics/src/compiler/edits";
import { sourcesOf } from "../../diagnostics/src/compiler/sources";
import { replacementsOf } from "../../server/src/mcp/replacements";
import { connectMcp } from "../support/mcp";
import { toolchain } from "../support/rustc";
import { CHECK, problemsIn } from "./black-box/judge";
import { benchCommand, type CommonOptions } from "./black-box/options";
import { WorkFolder, claimPlace } from "./black-box/work-folder";
import { brokenProjects, type Change } from "./changes/changes";
import { median, percentile, timed } from "./speed/measure";
import { markdownTable } from "./table";

type Server = Awaited<ReturnType<typeof connectMcp>>;
type Ratios = Record<string, number>;

const TIMED_ROUNDS = 2;
const TARGETS: Ratios = {
  "`check`'s text, to cargo's output": 0.2,
  "`check`'s structured content, to cargo's output": 0.2,
  "A warm `try_edit` of the known repair, to a check": 1.2,
  "The same with a new error in it": 1.2,
};

const options = benchCommand("bench:agents")
  .description(
    "Measures the size of the answers of `errata mcp`, and the time of `try_edit`, on the errors of bench:changes.",
  )
  .option("--no-times", "measure only the sizes")
  .parse()
  .opts<CommonOptions & { times: boolean }>();

const bytes = (text: string) => Buffer.byteLength(text);

async function sizes(change: Change, server: Server, copy: WorkFolder): Promise<Ratios> {
  copy.lay(change.broken, change.judge.assets);
  const printed = (await copy.cargo(["check", "--workspace", "--all-targets", "--quiet"])).stderr;
  const errors = problemsIn(change.broken, (await copy.cargo(CHECK)).stdout).filter(({ level }) => level === "error");
  const { text, data, isError } = await server.call("check");
  if (isError || data.causes.length === 0) throw new Error(`${change.name}: ${text}`);
  const [output, ofErrors] = [printed, errors.map(({ rendered }) => rendered).join("")].map(bytes);
  const [plain, structured] = [text, JSON.stringify(data)].map(bytes);
  if (options.show && change.half === "tuning")
    console.log(`## ${change.name}: ${plain} and ${structured} of ${output} bytes\n${text}\n${JSON.stringify(data)}`);
  return {
    "`check`'s text, to cargo's output": plain / output,
    "`check`'s structured content, to cargo's output": structured / output,
    "Both together": (plain + structured) / output,
    "The structured content, to cargo's errors without its warnings": structured / ofErrors,
  };
}

function differences(before: Texts, after: Texts) {
  const edits = [...before].flatMap(
    ([file, text]) => trimmed({ file, start: 0, end: text.length, text: after.get(file) ?? text }, text) ?? [],
  );
  return replacementsOf(edits, sourcesOf(before));
}

/** Each attempt has a text of its own, so that no cache answers. cargo gets the same texts, in the same order. */
async function times({ name, broken, right, judge }: Change, server: Server, copy: WorkFolder): Promise<Ratios> {
  const [first] = differences(broken, right);
  if (!first) return {};
  const attempt = async (addition: string) => {
    const texts = new Map(right).set(first.file, `${right.get(first.file)}\n${addition}\n`);
    let compiles: unknown;
    const tried = await timed(async () => {
      const { text, isError, data } = await server.call("try_edit", { edits: differences(broken, texts) });
      if (isError) throw new Error(`${name}: ${text}`);
      compiles = data.compiles;
    });
    copy.lay(texts, judge.assets);
    const checked = await timed(async () => {
      if (((await copy.cargo(CHECK)).exitCode === 0) !== compiles)
        throw new Error(`${name}: cargo and try_edit differ.`);
    });
    return { tried, checked };
  };
  const [good, bad]: { tried: number; checked: number }[][] = [[], []];
  for (let round = 0; round <= TIMED_ROUNDS; round++) {
    good.push(await attempt(`const _: u8 = ${round};`));
    bad.push(await attempt(`const _: u8 = "${round}";`));
  }
  if (options.list)
    console.log(
      name,
      JSON.stringify({ good, bad }, (_, value) => value.toFixed?.(0) ?? value),
    );
  const ratio = (attempts: typeof good) =>
    attempts.reduce((sum, { tried }) => sum + tried, 0) / attempts.reduce((sum, { checked }) => sum + checked, 0);
  return {
    "A warm `try_edit` of the known repair, to a check": ratio(good.slice(1)),
    "The same with a new error in it": ratio(bad.slice(1)),
    "The first `try_edit` after a `check`": ratio(good.slice(0, 1)),
    "The first with a new error": ratio(bad.slice(0, 1)),
  };
}

async function main() {
  const place = claimPlace("agents");
  const measured: Ratios[] = [];
  for await (const { change, folder } of brokenProjects(options)) {
    const copy = new WorkFolder(place, path.basename(folder.directory));
    const env = { ...folder.env, ERRATA_CACHE_DIR: folder.errataCache };
    const command = [process.execPath, path.resolve(options.errata)];
    const server = await connectMcp({ cwd: folder.directory, env, command });
    try {
      measured.push({
        ...(await sizes(change, server, copy)),
        ...(options.times && (await times(change, server, copy))),
      });
    } finally {
      await server.close();
    }
  }
  const rows = [...new Set(measured.flatMap(Object.keys))].map((what) => {
    const values = measured.flatMap((ratios) => ratios[what] ?? []);
    const isMissed = median(values) > (TARGETS[what] ?? Infinity);
    if (isMissed) process.exitCode = 1;
    const figures = [median(values), percentile(values, 0.9)].map((value) => value.toFixed(2));
    return [what, String(values.length), ...figures, `${TARGETS[what] ?? ""}${isMissed ? ", MISSED" : ""}`];
  });
  const table = markdownTable(["Ratio", "Changes", "Median", "90th percentile", "Median at most"], rows);
  console.log(`\nRust ${(await toolchain()).release}\n\n${table}`);
}

void main();
