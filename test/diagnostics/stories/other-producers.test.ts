import { spawn } from "node:child_process";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type Diagnostic,
  type Location,
} from "vscode-languageserver-protocol/node";
import { forwardedProblem } from "../../../diagnostics/src/compiler/forwarded";
import { LineIndex } from "../../../diagnostics/src/compiler/positions";
import { readCompilerOutput } from "../../../diagnostics/src/compiler/rendered-output";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import { tellStory } from "../../support/stories";
import { rustAnalyzer } from "../../../scripts/tools/debian";
import { manifest, temporaryFolder } from "../../support/project";
import { rustParser } from "../../support/rustc";
import { checkCases, crateOf, type Checked, type Compiler } from "./check-cases";
import { CASES, PRELUDE } from "./ownership-programs";
import { TRAIT_CASES, TYPE_CASES, PRELUDE as TYPE_PRELUDE } from "./type-programs";

const parser = await rustParser();

function only(cases: Record<string, string>, names: string) {
  return Object.fromEntries(names.split(" ").map((name) => [name, cases[name]!]));
}

function summaries({ problemOf, sources }: Checked, cases: Record<string, string>) {
  return Object.fromEntries(
    Object.keys(cases).map((name) => [name, tellStory(problemOf(name), sources, parser)?.summary]),
  );
}

const SAMPLES = [
  [
    PRELUDE,
    only(
      CASES,
      "movedIntoCall movedInLoop movedByFor pushWhileBorrowed assignedWhileBorrowed outlivesBlock temporaryDropped returnsLocal escapesToThread wrongLifetimeReturned",
    ),
  ],
  [TYPE_PRELUDE, only(TYPE_CASES, "annotation returned strayColon unwrapped associated")],
  [TYPE_PRELUDE, only(TRAIT_CASES, "direct implementors send sort methodBounds questionConversion")],
] as const;

test.each(["1.63", "newest"] as Compiler[])("Rust %s gets the stories that stable gets", async (compiler) => {
  for (const [prelude, all] of SAMPLES) {
    // 1.63 reports a failed `?` through another chain of traits.
    const { questionConversion: _, ...older } = all;
    const cases = compiler === "1.63" ? older : all;
    const expected = summaries(await checkCases(prelude, cases), cases);
    expect(Object.values(expected)).not.toContain(undefined);
    expect(summaries(await checkCases(prelude, cases, compiler), cases)).toEqual(expected);
  }
});

test("an error that is known only from a log has the same kind, and a story once its place is known", async () => {
  const parser = await rustParser();
  const differences = [];
  for (const cases of [TYPE_CASES, TRAIT_CASES]) {
    const { problemOf, sources } = await checkCases(TYPE_PRELUDE, cases);
    const differing = Object.keys(cases).filter((name) => {
      const full = problemOf(name);
      const logged = { ...readCompilerOutput(full.rendered)[0]!, span: full.span };
      const [ofLog, ofJson] = [logged, full].map((problem) =>
        [diagnose(problem, sources).kind, tellStory(problem, sources, parser)?.kind].join(),
      );
      return ofLog !== ofJson;
    });
    differences.push(...differing);
  }
  // The compiler names this trait only in the code that it suggests.
  expect(differences).toEqual(["methodOnParameter"]);
});

/** The real server's errors for each file of a workspace, once its check has ended. */
async function analyzerErrors(folder: string) {
  const analyzer = await rustAnalyzer();
  const child = spawn(analyzer.path, { env: { ...process.env, ...analyzer.env }, stdio: ["pipe", "pipe", "ignore"] });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  onTestFinished(() => {
    connection.dispose();
    child.kill();
  });
  const errors = new Map<string, Diagnostic[]>();
  connection.onRequest(() => null);
  connection.onNotification(
    "textDocument/publishDiagnostics",
    ({ uri, diagnostics }: { uri: string; diagnostics: Diagnostic[] }) => {
      errors.set(
        fileURLToPath(uri),
        diagnostics.filter(({ severity, source }) => severity === 1 && source === "rustc"),
      );
    },
  );
  const ended = new Promise((resolve) => {
    connection.onUnhandledProgress(
      ({ token, value }) => String(token).includes("flycheck") && value.kind === "end" && resolve(token),
    );
  });
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: { window: { workDoneProgress: true }, experimental: { colorDiagnosticOutput: true } },
    initializationOptions: {
      cargo: { sysroot: null, buildScripts: { enable: false } },
      procMacro: { enable: false },
      cachePriming: { enable: false },
    },
  });
  await connection.sendNotification("initialized", {});
  await ended;
  // The last diagnostics are published in the turn of the server's loop that ends the check.
  await connection.sendRequest("shutdown");
  return errors;
}

test("rust-analyzer's diagnostics give the stories that the compiler's JSON gives", async () => {
  const members = [
    ["ownership", PRELUDE, CASES],
    ["types", TYPE_PRELUDE, TYPE_CASES],
    ["traits", TYPE_PRELUDE, TRAIT_CASES],
  ] as const;
  const files = members.flatMap(([member, prelude, cases]) => [
    [`${member}/Cargo.toml`, manifest(member)],
    ...Object.entries(crateOf(prelude, cases)).map(([name, text]) => [`${member}/src/${name}`, text]),
  ]);
  const workspace = `[workspace]\nresolver = "2"\nmembers = ${JSON.stringify(members.map(([member]) => member))}\n`;
  const folder = temporaryFolder({ "Cargo.toml": workspace, ...Object.fromEntries(files) });
  const errors = await analyzerErrors(folder);

  const differences: string[] = [];
  for (const [member, prelude, cases] of members) {
    const checked = await checkCases(prelude, cases);
    const { sources } = checked;
    const spanOf = ({ uri, range }: Location) => {
      const file = path.relative(path.join(folder, member, "src"), fileURLToPath(uri));
      const index = new LineIndex(sources.read(file) ?? "");
      return { file, start: index.offsetAt(range.start), end: index.offsetAt(range.end) };
    };
    for (const [name, expected] of Object.entries(summaries(checked, cases))) {
      const file = path.join(folder, member, "src", `${name}.rs`);
      const { message, range, data, relatedInformation = [] } = errors.get(file)![0]!;
      const problem = forwardedProblem({
        level: "error",
        message: message as string,
        rendered: data?.rendered,
        range,
        span: spanOf({ uri: pathToFileURL(file).href, range }),
        related: relatedInformation
          .map((other) => ({ span: spanOf(other.location), message: other.message }))
          .filter(({ span }) => sources.isEditable(span.file)),
      });
      const summary = tellStory(problem, sources, parser)?.summary;
      if (summary !== expected) differences.push(`${name}: ${summary ?? "no story"}`);
    }
  }
  // rust-analyzer does not relay a label inside a macro of the standard library.
  expect(differences).toEqual(["movedByMacro: no story"]);
});
