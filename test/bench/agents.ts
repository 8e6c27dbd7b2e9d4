import path from "node:path";
import { trimmed } from "../../diagnostics/src/compiler/compose-edits";
import type { Texts } from "../../diagnostics/src/compiler/edits";
import { sourcesOf } from "../../diagnostics/src/compiler/sources";
import { replacementsOf } from "../../server/src/mcp/replacements";
import { connectMcp } from "../support/mcp";
import { toolchain } from "../support/rustc";
import { costOf, cpuMsOf, type Cost } from "./black-box/cost";
import { CHECK, problemsIn } from "./black-box/judge";
import { benchCommand, type CommonOptions } from "./black-box/options";
import { WorkFolder, claimPlace } from "./black-box/work-folder";
import { brokenProjects, type Change } from "./changes/changes";
import { median, percentile } from "./speed/measure";
import { markdownTable } from "./table";

type Server = Awaited<ReturnType<typeof connectMcp>>;
type Attempt = Record<"tried" | "checked", Cost>;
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
  const edited = differences(broken, right);
  const first = edited.find(({ file }) => file.includes("src/")) ?? edited[0];
  if (!first) return {};
  const attempt = async (addition: string): Promise<Attempt> => {
    const texts = new Map(right).set(first.file, `${right.get(first.file)}\n${addition}\n`);
    const edits = differences(broken, texts);
    const cpuBefore = cpuMsOf(server.pid);
    const tried = await costOf(() => server.call("try_edit", { edits }));
    const cpuMs = cpuMsOf(server.pid) - cpuBefore;
    if (tried.value.isError) throw new Error(`${name}: ${tried.value.text}`);
    copy.lay(texts, judge.assets);
    const checked = await costOf(() => copy.cargo(CHECK));
    if ((checked.value.exitCode === 0) !== tried.value.data.compiles)
      throw new Error(`${name}: cargo and try_edit differ.`);
    return { tried: { ...tried.cost, cpuMs }, checked: checked.cost };
  };
  const [good, bad]: Attempt[][] = [[], []];
  for (let round = 0; round <= TIMED_ROUNDS; round++) {
    bad.push(await attempt(`const _: u8 = (); // Attempt ${round}`));
    good.push(await attempt(`// Attempt ${round}`));
  }
  const ratio = (attempts: Attempt[], clock: keyof Cost = "wallMs") => {
    const total = (side: keyof Attempt) => attempts.reduce((sum, each) => sum + each[side][clock], 0);
    return total("tried") / total("checked");
  };
  return {
    "A warm `try_edit` of the known repair, to a check": ratio(good.slice(1)),
    "The same with a new error in it": ratio(bad.slice(1)),
    "Both, in processor time": ratio([...good.slice(1), ...bad.slice(1)], "cpuMs"),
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
      if (options.list)
        console.log(
          change.half === "tuning" ? change.name : "held-out",
          ...Object.values(measured.at(-1)!).map((each) => each.toFixed(2)),
        );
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
