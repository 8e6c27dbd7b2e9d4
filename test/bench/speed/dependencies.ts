import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parse, stringify } from "smol-toml";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import type { Checked } from "../../../diagnostics/src/fixes/fix";
import { Analysis } from "../../../server/src/checks/analysis";
import { loadFixFinder, type FixFinder } from "../../../server/src/checks/fix-finder";
import { openProject } from "../../../server/src/checks/locate-project";
import type { Project, ProjectCheck } from "../../../server/src/checks/project";
import { DEFAULT_SETTINGS } from "../../../server/src/workspace/settings";
import { costOf } from "../black-box/cost";
import { folderWith, median, ratioRow, residentMegabytes, serverOn, stateOf, type Row } from "./measure";
import { checkAfterWriting, untilVerdict } from "./mistakes";

const MAIN = "src/main.rs";
const ROUNDS = 3;
const CRATES = "anyhow axum chrono clap futures itertools rand rayon regex serde serde_json tokio tracing uuid".split(
  " ",
);
/** Each asks the index another question, and the last two ask every dependency. */
const MISTAKES = [
  'let _ = uuid::Uuid::new_v5(&uuid::Uuid::NAMESPACE_DNS, b"a");',
  "let _ = serde_json::to_string(&std::rc::Rc::new(1));",
  "let _ = rand::thread_rng();",
  "let _: Option<Bytes> = None;",
  "let _ = vec![1].par_iter();",
];
const PROGRAM = `use serde::Serialize;
#[derive(Serialize)]
struct Health { at: chrono::DateTime<chrono::Utc> }
#[tokio::main]
async fn main() -> anyhow::Result<()> {
    let health = || async { axum::Json(Health { at: chrono::Utc::now() }) };
    let _: axum::Router = axum::Router::new().route("/", axum::routing::get(health));
    Ok(())
}
`;

function projectFiles() {
  const pins = parse(readFileSync(path.join(__dirname, "..", "projects", "pins.toml"), "utf8"));
  const dependencies = Object.entries(pins.dependencies!).filter(([name]) => CRATES.includes(name));
  return { "Cargo.toml": stringify({ ...pins, dependencies: Object.fromEntries(dependencies) }), [MAIN]: PROGRAM };
}

const programWith = (line: string, round: number) => `${PROGRAM}#[allow(unused)]\nfn probe_${round}() { ${line} }\n`;

/** Processor time for the causes, sentences and candidates of all errors. */
function timeToAnswer(check: ProjectCheck, finder: FixFinder) {
  const started = process.cpuUsage();
  const analysis = new Analysis(check);
  for (const { problems } of analysis.causes(finder))
    for (const error of errorsOf(problems)) analysis.fixes(error, finder);
  const { user, system } = process.cpuUsage(started);
  return (user + system) / 1000;
}

function withoutIndex(check: ProjectCheck): ProjectCheck {
  const { sources }: Checked = check;
  return {
    ...check,
    sources: {
      read: (file) => sources.read(file),
      isEditable: (file) => sources.isEditable(file),
      files: () => sources.files(),
    },
  };
}

export async function dependencyIndex(): Promise<Row[]> {
  const folder = folderWith(projectFiles());
  process.env.ERRATA_CACHE_DIR = folderWith();
  const open = () => openProject(path.join(folder, "Cargo.toml"), DEFAULT_SETTINGS);
  const finder = await loadFixFinder(console.error);
  const added = async (project: Project, text: string) => {
    writeFileSync(path.join(folder, MAIN), text);
    const check = await project.check();
    const plain = Math.min(timeToAnswer(withoutIndex(check), finder), timeToAnswer(withoutIndex(check), finder));
    return timeToAnswer(check, finder) - plain;
  };
  await checkAfterWriting(folder, MAIN, PROGRAM, ["check"]);
  const lasting = await open();
  const first = await added(lasting, programWith(MISTAKES.join(" "), 0));
  const [checks, inMemory, fromDisk] = [
    [] as number[],
    MISTAKES.map((): number[] => []),
    MISTAKES.map((): number[] => []),
  ];
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [at, mistake] of MISTAKES.entries()) {
      checks.push(
        (await costOf(() => checkAfterWriting(folder, MAIN, programWith(`let _ = ${at};`, round), ["check"]))).cost
          .cpuMs,
      );
      inMemory[at]!.push(await added(lasting, programWith(mistake, round)));
      const fresh = await open();
      fromDisk[at]!.push(await added(fresh, programWith(mistake, round)));
      fresh.dispose();
    }
  }
  lasting.dispose();
  const worst = (times: number[][]) => Math.max(...times.map(median));
  return [
    ratioRow(
      "The index's dearest answer, warm / incremental `cargo check`, in processor time",
      worst(inMemory),
      median(checks),
      0.3,
    ),
    ratioRow("  the first after a start, from the cache folder", worst(fromDisk), median(checks), 0.3),
    ratioRow(`  the very first, which reads ${CRATES.length} crates' source`, first, median(checks)),
    await memoryOn(folder),
  ];
}

/** With an empty cache, so that the server reads the sources itself. */
async function memoryOn(folder: string): Promise<Row> {
  const client = await serverOn(folder);
  await client.open(MAIN);
  const sizes: number[] = [];
  for (const [round, mistake] of [...MISTAKES, ...MISTAKES].entries()) {
    await client.save(MAIN, programWith(mistake, round));
    // Several crates have a `Bytes`, so that import is a guess.
    await untilVerdict(client, MAIN, /\([^()]*\b(compiles|removes this error)\b/);
    await client.until(() => stateOf(client) === "idle");
    sizes.push(residentMegabytes(client.process.pid!));
  }
  await client.stop();
  const most = Math.max(...sizes);
  return {
    what: "Server memory with that index, at most",
    measured: `${most.toFixed(0)} MB`,
    target: { text: "200 MB", met: most <= 200 },
  };
}
