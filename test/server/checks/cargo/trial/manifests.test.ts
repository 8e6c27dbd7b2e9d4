import { existsSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { errorsOf } from "../../../../../diagnostics/src/compiler/problem";
import { NeedsConsent, Untriable } from "../../../../../server/src/checks/trials/untriable";
import { checkedProject, codesOf, recordingRustc } from "../../../../support/checks";
import { errata } from "../../../../support/cli";
import { startServer } from "../../../../support/lsp";
import { MADE_MUTABLE, REASSIGNED } from "../../../../support/programs";
import { crate, manifest, readText, snapshotOf, temporaryFolder, type Files } from "../../../../support/project";
import { firstError, fixTitled } from "../../../../support/quick-fixes";
import { writeFiles } from "../../../../support/rustc";

const MAIN = "src/main.rs";
const uses = (dependencies: string) => manifest("demo", `[dependencies]\n${dependencies}\n`);

function published(name: string, version: string, more: string, files: Files): Files {
  const all = {
    "Cargo.toml": manifest(name, more).replace("0.1.0", version),
    ".cargo-checksum.json": '{"files":{}}',
    ...files,
  };
  return Object.fromEntries(Object.entries(all).map(([file, text]) => [`registry/${name}-${version}/${file}`, text]));
}

/** A package whose registry is a folder. */
function withRegistry(files: Files) {
  const shapes = '[dependencies]\nextra = { version = "1", optional = true }\n[features]\nround = ["dep:extra"]\n';
  return crate({
    ".cargo/config.toml": '[source.crates-io]\nreplace-with = "here"\n[source.here]\ndirectory = "registry"\n',
    ...published("shapes", "1.0.0", shapes, { "src/lib.rs": '#[cfg(feature = "round")]\npub use extra::Circle;\n' }),
    ...published("extra", "1.0.0", "", { "src/lib.rs": "pub struct Circle;\n" }),
    ...published("stranger", "1.0.0", "", { "src/lib.rs": "pub struct Circle;\n" }),
    "Cargo.toml": uses('shapes = "1"'),
    [MAIN]: "fn main() { let _ = shapes::Circle; }\n",
    ...files,
  });
}

const ROUND = uses('shapes = { version = "1", features = ["round"] }');

test("a feature is tried with the locked versions, and costs the next check nothing", async () => {
  const [folder, rustc] = [withRegistry({}), recordingRustc()];
  const { project, check, texts } = await checkedProject(folder, { extraEnv: rustc.env });
  expect(check.sources.manifests?.()).toEqual([path.join(folder, "Cargo.toml")]);
  expect(check.sources.isEditable(path.join(folder, "Cargo.toml"))).toBe(true);
  writeFiles(folder, Object.entries(published("shapes", "1.1.0", "[features]\nround = []\n", { "src/lib.rs": "" })));
  const before = snapshotOf(folder);
  expect(codesOf(await check.trial(texts({ "Cargo.toml": ROUND })))).toEqual([]);
  expect(snapshotOf(folder)).toEqual(before);

  rustc.runs();
  await project.check();
  expect(rustc.runs()).toEqual(["demo", "demo test"]);
});

test("an edition in the workspace's root, and a sibling as a dependency, are tried", async () => {
  const root = '[workspace]\nresolver = "2"\nmembers = ["app", "base"]\n[workspace.package]\nedition = "2015"\n';
  const app = '[package]\nname = "app"\nversion = "0.1.0"\nedition.workspace = true\n';
  const folder = temporaryFolder({
    "Cargo.toml": root,
    "app/Cargo.toml": app,
    "app/src/lib.rs": "pub async fn run() { base::run() }\n",
    "base/Cargo.toml": manifest("base"),
    "base/src/lib.rs": "pub fn run() {}\n",
  });
  const { check, texts } = await checkedProject(folder);
  const raised = { "Cargo.toml": root.replace("2015", "2021") };
  expect(codesOf(await check.trial(texts(raised)))).toEqual(["E0433"]);
  const added = { "app/Cargo.toml": `${app}[dependencies]\nbase = { path = "../base" }\n` };
  expect(codesOf(await check.trial(texts({ ...raised, ...added })))).toEqual([]);
});

test.each([
  ["a dependency", 'stranger = "1"'],
  ["a known name for another package", 'extra = { package = "stranger", version = "1" }'],
  ["a dependency for a platform", "[target.'cfg(all())'.dependencies.stranger]\nversion = \"1\""],
])("%s that the project does not have is built only with consent", async (_name, entry) => {
  const rustc = recordingRustc();
  const { check, texts } = await checkedProject(withRegistry({ [MAIN]: "fn main() {}" }), { extraEnv: rustc.env });
  const changed = texts({ "Cargo.toml": uses(`shapes = "1"\n${entry}`) });
  rustc.runs();
  await expect(check.trial(changed)).rejects.toEqual(new NeedsConsent(["stranger"]));
  await expect(check.runTests(changed)).rejects.toBeInstanceOf(NeedsConsent);
  expect(rustc.runs()).toEqual([]);
  expect(codesOf(await check.trial(changed, { mayAddDependencies: true }))).toEqual([]);
  expect(rustc.runs()).toContain("stranger mirrored");
});

test("a package is downloaded for a trial, and offline the trial says that it cannot be", async () => {
  const folder = crate({ [MAIN]: "fn main() { itoa::Buffer::new(); }\n" });
  const CARGO_HOME = temporaryFolder();
  const attempt = async (extraEnv: Record<string, string>) => {
    const { check, texts } = await checkedProject(folder, { extraEnv: { CARGO_HOME, ...extraEnv } });
    return check.trial(texts({ "Cargo.toml": uses('itoa = "=1.0.11"') }), { mayAddDependencies: true });
  };
  const failure = await attempt({ CARGO_NET_OFFLINE: "true" }).catch((error: unknown) => error);
  expect([failure instanceof Untriable, String(failure)]).toEqual([true, expect.stringContaining("cargo is offline")]);
  // The user's own configuration may say where the registry is.
  const own = path.join(process.env.CARGO_HOME ?? path.join(process.env.HOME ?? "", ".cargo"), "config.toml");
  if (existsSync(own)) writeFileSync(path.join(CARGO_HOME, "config.toml"), readText(own));
  expect(codesOf(await attempt({}))).toEqual([]);
  expect(readdirSync(path.join(CARGO_HOME, "registry"))).toContain("src");
  expect(readText(folder, "Cargo.lock")).not.toContain("itoa");
});

test.each([
  ["a feature that does not exist", uses('shapes = { version = "1", features = ["square"] }'), 6, /`shapes`/],
  ["a syntax error", uses('shapes = "1"\n[features'), 7, /table/],
])("a manifest with %s is an error at its line, and mends nothing", async (_name, text, line, message) => {
  const folder = withRegistry({});
  const { check, texts } = await checkedProject(folder);
  expect(errorsOf(await check.trial(texts({ "Cargo.toml": text })))).toMatchObject([
    { file: path.join(folder, "Cargo.toml"), line, message: expect.stringMatching(message) },
    { code: "E0425" },
  ]);
});

test("a saved manifest that cargo cannot resolve is an error at its line", async () => {
  const cwd = withRegistry({ "Cargo.toml": uses('shapes = "1"\nshaeps = "1"') });
  const result = await errata(["check", "--json"], { cwd });
  expect([result.exitCode, result.json().problems]).toMatchObject([
    1,
    [{ file: path.join(cwd, "Cargo.toml"), line: 7, message: expect.stringContaining("no matching package") }],
  ]);
});

test("an unsaved Cargo.toml counts, unless it adds a package", async () => {
  const client = await startServer(withRegistry({ [MAIN]: `pub use shapes::Circle;\n${REASSIGNED}` }));
  await client.open(MAIN);
  expect((await firstError(client, MAIN)).code).toBe("E0432");
  await client.open("Cargo.toml");
  await client.change("Cargo.toml", `${ROUND}stranger = "1"\n`);
  await expect(client.request("errata/fixFile", { uri: client.uri(MAIN) })).rejects.toThrow(
    "does not depend on `stranger`",
  );
  await client.change("Cargo.toml", ROUND);
  await client.apply((await fixTitled(client, MAIN, client.at(MAIN, "count = 2"), /\(compiles\)$/)).edit!);
  expect(client.text(MAIN)).toBe(`pub use shapes::Circle;\n${MADE_MUTABLE}`);
});
