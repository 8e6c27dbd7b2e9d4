import type { Span } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import { moduleOfFile } from "../../project/changes/modules";
import { packageOf, type Package } from "../../project/changes/packages";
import { folderOf, inFolder } from "../../project/changes/paths";
import type { DocExample } from "../../syntax/loose/doc-examples";
import type { Rendering } from "./rendering";

const NAME = "errata_doc_examples";
const FOR_THE_ROOT = /(?:#\[macro_use[^\]]*\]\s*)?extern\s+crate\s+(\w+)[^;]*;|#!\[[^\]]*\]/g;

/** A test that exists only in trials. It holds a library's doc examples, so that a check compiles them. */
export interface ExampleTest {
  file: string;
  examples: DocExample[];
  owner: Package;
}

export function exampleTestsFor(examples: readonly DocExample[], sources: Sources): ExampleTest[] {
  const tests = new Map<string, ExampleTest>();
  for (const example of examples.filter(({ mustCompile }) => mustCompile)) {
    const owner = packageOf(sources, example.file);
    const isOfLibrary =
      !example.file.endsWith(".rs") || moduleOfFile(sources, example.file).root === owner?.library?.root;
    if (!owner?.library || !isOfLibrary) continue;
    const file = inFolder(folderOf(owner.manifest), `tests/${NAME}.rs`);
    tests.set(file, { file, owner, examples: [...(tests.get(file)?.examples ?? []), example] });
  }
  return [...tests.values()];
}

/** Undefined where cargo finds the test by itself. */
export function manifestWith({ owner }: ExampleTest, sources: Sources): string | undefined {
  return owner.findsTests
    ? undefined
    : `${sources.read(owner.manifest)}\n[[test]]\nname = "${NAME}"\npath = "tests/${NAME}.rs"\n`;
}

/** Each example is a module, wrapped as rustdoc wraps it. */
export function writeExampleTest({ examples, owner }: ExampleTest, rendering: Rendering): void {
  const crates = new Map([[owner.library?.name, `extern crate ${owner.library?.name};`]]);
  for (const [item, name] of examples.flatMap(({ code }) => [...code.matchAll(FOR_THE_ROOT)])) {
    const key = /\bas\s+(\w+)/.exec(item)?.[1] ?? name;
    if (name && !crates.get(key)?.includes("macro_use")) crates.set(key, item);
  }
  rendering.write(`#![allow(unused)]\n${[...crates.values()].join("\n")}\n`);
  for (const [number, example] of examples.entries()) {
    const code = example.code.replace(FOR_THE_ROOT, (item) => item.replace(/./g, " "));
    const read = ({ start, end }: Span): string => code.slice(Math.max(0, start - example.start), end - example.start);
    const result = code.trimEnd().endsWith("(())") ? " -> std::result::Result<(), impl std::fmt::Debug>" : "";
    const [open, close] = /\bfn\s+main\s*\(/.test(code) ? ["", ""] : [`fn main()${result} {`, "}"];
    rendering.write(`mod example_${number} { ${open}\n`);
    rendering.copy(example, read);
    rendering.write(`\n${close} }\n`);
  }
}
