import path from "node:path";
import { expect } from "vitest";
import { applyEdits } from "../../diagnostics/src/compiler/edits";
import { errorsOf } from "../../diagnostics/src/compiler/problem";
import { Analysis } from "../../server/src/checks/analysis";
import { loadFixFinder } from "../../server/src/checks/fix-finder";
import { checkedProject } from "./checks";
import { MARK } from "./marked-change";
import { manifest, temporaryFolder } from "./project";

export interface Published {
  /** What follows the `[package]` table. */
  manifest?: string;
  code?: string;
  files?: Record<string, string>;
}

/** A registry in a folder, so that tests need no network. A key is a name, or `name@version`. */
export function registryOf(crates: Record<string, Published>) {
  const files: Record<string, string> = {
    ".cargo/config.toml": `[source.crates-io]\nreplace-with = "folder"\n[source.folder]\ndirectory = "vendor"\n`,
    "vendor/README": "",
  };
  for (const [key, { manifest: more = "", code = "", files: others }] of Object.entries(crates)) {
    const [name = "", version = "1.0.0"] = key.split("@");
    const own = { "Cargo.toml": manifest(name, more).replace("0.1.0", version), "src/lib.rs": code, ...others };
    for (const [file, text] of Object.entries({ ...own, ".cargo-checksum.json": `{"files":{}}` }))
      files[`vendor/${name}-${version}/${file}`] = text;
  }
  return files;
}

/** A crate of procedural macros, each of which expands to the code given with `NAME` replaced by the type's name. */
export function derivesCrate(derives: Record<string, { code: string; helper?: string }>, more = ""): Published {
  const functions = Object.entries(derives).map(
    ([name, { code, helper }], at) => `#[proc_macro_derive(${name}${helper ? `, attributes(${helper})` : ""})]
pub fn derive_${at}(input: TokenStream) -> TokenStream {
    let mut words = input.into_iter().map(|tree| tree.to_string()).skip_while(|word| word != "struct" && word != "enum");
    ${JSON.stringify(code)}.replace("NAME", &words.nth(1).unwrap()).parse().unwrap()
}`,
  );
  return {
    manifest: "[lib]\nproc-macro = true\n",
    code: ["use proc_macro::TokenStream;", ...functions, more].join("\n"),
  };
}

export interface CargoExample {
  /** `«old→new»` marks the best fix. */
  files: Record<string, string>;
  crates?: Record<string, Published>;
  /** Takes the first error with this code. */
  code?: string;
}

function sideOf(files: Record<string, string>, side: "$1" | "$2") {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace(MARK, side)]));
}

/** Checks the project with cargo, and tries every candidate for its first cause. */
export async function analysed({ files, crates = {}, code }: CargoExample) {
  const folder = temporaryFolder({ ...registryOf(crates), ...sideOf(files, "$1") });
  const analysis = new Analysis((await checkedProject(folder)).check);
  const finder = await loadFixFinder((line) => expect.unreachable(line));
  const causes = analysis.causes(finder).filter(({ problems }) => errorsOf(problems).length > 0);
  const cause = causes.find(({ problems }) => !code || problems[0]!.code === code);
  if (!cause)
    throw new Error(`The project has no such error.\n${analysis.problems.map(({ rendered }) => rendered).join("")}`);
  const problem = cause.problems[0]!;
  while (analysis.mayHaveUntried(problem)) await analysis.tryNext(problem, finder);
  return { folder, analysis, finder, causes, cause, problem, fixes: analysis.fixes(problem, finder) };
}

/** The best fix must make the marked change, and compile. Any other sound one that compiles must be in `others`. */
export async function expectCargoFix(
  example: CargoExample & { title: string; sentence?: string; doubt?: RegExp; others?: string[] },
) {
  const found = await analysed(example);
  const { folder, analysis, cause, problem, fixes } = found;
  const [best, ...rest] = fixes.filter(({ verdict }) => verdict === "compiles");
  expect(
    best?.title,
    `${problem.rendered}${fixes.map(({ title, verdict }) => `${title}: ${verdict}`).join("\n")}`,
  ).toBe(example.title);
  const changed = applyEdits((file) => analysis.sources.read(file), best!.edits);
  const texts = [...changed].map(([file, text]) => [path.relative(folder, file).replaceAll(path.sep, "/"), text]);
  expect({ ...sideOf(example.files, "$1"), ...Object.fromEntries(texts) }).toEqual(sideOf(example.files, "$2"));
  expect(best!.doubt ?? "sound").toMatch(example.doubt ?? /^sound$/);
  expect(rest.filter(({ standing }) => standing === "sound").map(({ title }) => title)).toEqual(example.others ?? []);
  if (example.sentence) expect(cause.story?.sentence).toBe(example.sentence);
  return found;
}

/** A package `app` with these dependencies and this program. */
export function app(dependencies: string, main: string, more: Record<string, string> = {}) {
  return { "Cargo.toml": manifest("app", `\n[dependencies]\n${dependencies}\n`), "src/main.rs": main, ...more };
}
