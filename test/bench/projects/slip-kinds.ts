import { parse, stringify } from "smol-toml";
import { applyChanges, type Change, type Texts } from "../../../diagnostics/src/compiler/edits";
import type { SyntaxNode } from "../../../diagnostics/src/syntax/syntax-trees";
import { partsIn, tokensOf } from "../black-box/tokens";
import { SLIP_KINDS as IN_PROGRAMS } from "../fixes/slip-kinds";
import { roller } from "../seeded";
import { dependenciesIn } from "./manifests";

export interface Parsed {
  files: Texts;
  roots: ReadonlyMap<string, SyntaxNode>;
}

/** One file with something dropped. */
export interface Drop {
  file: string;
  text: string;
  /** What went, and from where. */
  label: string;
  /** It is about a dependency, not the standard library or the crate itself. Those go first. */
  isForeign: boolean;
}

/** Those that say nothing which the rest of the code does not: not a message, nor which variant is the default. */
const ATTRIBUTE =
  /^#\[((tokio::)?main|(async_trait::)?async_trait|from|macro_use|pin_project|command\((flatten|subcommand)\))\]$/;
const STD_DERIVE = /\b(Clone|Copy|Debug|Default|Eq|Hash|Ord|PartialEq|PartialOrd)\b/;

type Listed = ReturnType<typeof dependenciesIn>[number];

function inManifest(
  { files }: Parsed,
  ways: (dependency: Listed) => { what: string; drop: (fresh: Listed) => void }[],
): Drop[] {
  const read = () => parse(files.get("Cargo.toml")!);
  return dependenciesIn(read()).flatMap((dependency, index) =>
    (dependency.entry.optional ? [] : ways(dependency)).map(({ what, drop }) => {
      const manifest = read();
      drop(dependenciesIn(manifest)[index]!);
      return { file: "Cargo.toml", text: `${stringify(manifest)}\n`, label: what, isForeign: true };
    }),
  );
}

function inCode(
  { files, roots }: Parsed,
  ways: (root: SyntaxNode) => Change[][],
  isForeign: (dropped: string, at: SyntaxNode) => boolean,
): Drop[] {
  return [...roots].flatMap(([file, root]) =>
    ways(root).map((changes) => {
      const source = files.get(file)!;
      const { start, end } = changes.find((change) => change.end > change.start)!;
      const dropped = source
        .slice(start, end)
        .replace(/^[\s,]+|[\s,]+$/g, "")
        .replace(/\s+/g, " ");
      const at = root.descendantForIndex(start, end - 1)!;
      const label = `${file}:${source.slice(0, start).split("\n").length} ${dropped.slice(0, 40)}`;
      return { file, text: applyChanges(source, changes), label, isForeign: isForeign(dropped, at) };
    }),
  );
}

function imports(root: SyntaxNode) {
  return IN_PROGRAMS.use!(root, roller());
}

/** Each with its path, as in `clap::Parser`. */
function derives(root: SyntaxNode) {
  const lists = root.descendantsOfType("attribute_item").filter(({ text }) => text.startsWith("#[derive("));
  return lists.flatMap(({ text, startIndex, nextSibling }) => {
    const names = partsIn(
      tokensOf("", text).find((token) => token.text === "(")!,
      text,
    );
    if (names.length === 1) return [[{ start: startIndex, end: nextSibling!.startIndex, text: "" }]];
    return names.map((name, at) => {
      const [start, end] = at > 0 ? [names[at - 1]!.end, name.end] : [name.start, names[1]!.start];
      return [{ start: startIndex + start, end: startIndex + end, text: "" }];
    });
  });
}

/** As a statement of its own it would only be warned of. */
function suffixes(type: string) {
  return (root: SyntaxNode) =>
    root
      .descendantsOfType(type)
      .filter((node) => node.parent!.type !== "expression_statement" && node.parent!.text !== `let _ = ${node.text};`)
      .map((node) => [{ start: node.firstChild!.endIndex, end: node.endIndex, text: "" }]);
}

function attributes(root: SyntaxNode) {
  const chosen = root.descendantsOfType("attribute_item").filter(({ text }) => ATTRIBUTE.test(text));
  return chosen.map((node) => [{ start: node.startIndex, end: node.nextSibling!.startIndex, text: "" }]);
}

function importsFromDependency(dropped: string, at: SyntaxNode) {
  let declaration: SyntaxNode | null = at;
  while (declaration && declaration.type !== "use_declaration") declaration = declaration.parent;
  return /^use (?!std|core|alloc|crate|super|self)/.test(declaration?.text ?? dropped);
}

/** `count` is for each half. */
export const SLIP_KINDS: Record<string, { count: number; drops(project: Parsed): Drop[] }> = {
  feature: {
    count: 8,
    drops: (project) =>
      inManifest(project, ({ key, entry }) =>
        (entry.features ?? []).map((feature) => ({
          what: `${key}/${feature}`,
          drop: (fresh) => {
            fresh.entry.features = fresh.entry.features!.filter((other) => other !== feature);
            if (fresh.entry.features.length === 0) delete fresh.entry.features;
          },
        })),
      ),
  },
  dependency: {
    count: 12,
    drops: (project) =>
      inManifest(project, ({ key }) => [{ what: key, drop: ({ table }) => Reflect.deleteProperty(table, key) }]),
  },
  derive: { count: 14, drops: (project) => inCode(project, derives, (name) => !STD_DERIVE.test(name)) },
  import: {
    count: 16,
    drops: (project) =>
      inCode(project, imports, importsFromDependency).filter(
        ({ file, text }) => reexportsIn(text) === reexportsIn(project.files.get(file)!),
      ),
  },
  attribute: { count: 7, drops: (project) => inCode(project, attributes, () => true) },
  await: { count: 13, drops: (project) => inCode(project, suffixes("await_expression"), () => true) },
  "question-mark": { count: 12, drops: (project) => inCode(project, suffixes("try_expression"), () => true) },
};

/** Dropping one changes what the crate offers, which is no slip of this kind. */
function reexportsIn(text: string) {
  return text.match(/\bpub(\(\w+\))? use [^;]*;/g)?.join();
}
