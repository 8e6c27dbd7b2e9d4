import type { Span } from "../../compiler/problem";
import { flattened, tokenTreesOf, type TokenTree } from "./outline/token-trees";
import { importsIn, type Import } from "./outline/use-trees";

/** A path in the user's code. */
export interface WrittenPath {
  steps: TokenTree[];
  /** Set for one in a `use`: the name that it brings, or `*`. */
  imports?: string;
}

/** The paths, imports and attributes in a file of the user's. It reads tokens, so it sees those in macros and derives too. */
export class UserFile {
  /** Of all its modules and functions. `#[macro_use] extern crate` counts as a glob. */
  readonly imports: Import[] = [];
  private readonly trees: TokenTree[];
  private readonly importsByLevel = new Map<TokenTree[], Import[]>();

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.trees = tokenTreesOf(text);
    for (const level of [this.trees, ...flattened(this.trees).flatMap(({ inner }) => (inner ? [inner] : []))])
      for (const [at, { text: word }] of level.entries()) {
        const isCrate = word === "crate" && level[at - 1]?.text === "extern";
        if ((word !== "use" && !isCrate) || level[at + 1]?.text === "<") continue;
        const end = level.findIndex((tree, index) => index > at && tree.text === ";");
        const imports = importsIn(level.slice(at + 1, end < 0 ? undefined : end));
        const hasMacros = isCrate && level[at - 2]?.inner?.[0]?.text === "macro_use";
        const all = [...imports, ...(hasMacros ? imports.map(({ path }) => ({ path, name: "*" })) : [])];
        this.imports.push(...all);
        this.importsByLevel.set(level, [...(this.importsByLevel.get(level) ?? []), ...all]);
      }
  }

  /** In a `use`, each path that goes through the span. Elsewhere the one whose step starts it. */
  pathsAt({ start, end }: Pick<Span, "start" | "end">): WrittenPath[] {
    const isMarked = (step: TokenTree): boolean => start <= step.start && step.start < end;
    const imports = this.imports.filter(({ path }) => path.some(isMarked));
    const last = Math.max(...imports.flatMap(({ path }) => path.filter(isMarked).map((step) => step.start)));
    if (imports.length > 0)
      return imports
        .filter(({ path }) => path.some((step) => step.start === last))
        .map(({ path, name }) => ({ steps: path, imports: name }));
    const level = this.levelsAt(start).at(-1) ?? [];
    const steps = pathsIn(level).find((path) => path.some((step) => step.start === start || step.start === start + 2));
    return steps ? [{ steps }] : [];
  }

  /** What the path may stand for, with its first step replaced by what the file imports under that name. */
  meaningsOf({ steps, imports }: WrittenPath): string[][] {
    const names = steps.map(({ text }) => text);
    const importing = this.imports.filter(({ name, path }) => name === names[0] && path[0] !== steps[0]);
    const globs =
      imports === undefined && importing.length === 0 ? this.imports.filter(({ name }) => name === "*") : [];
    const textsOf = ({ path }: Import): string[] => path.map(({ text }) => text);
    return [
      ...importing.map((each) => [...textsOf(each), ...names.slice(1)]),
      names,
      ...globs.map((glob) => [...textsOf(glob), ...names]),
    ];
  }

  /** Those of the module and the blocks around the offset, and of the modules that it takes all from with `super::*`. */
  importsSeenAt(offset: number): Import[] {
    const seen: Import[] = [];
    const levels = this.levelsAt(offset);
    for (const [depth, level] of [...levels.entries()].reverse()) {
      const own = this.importsByLevel.get(level) ?? [];
      seen.push(...own);
      const outer = levels[depth - 1] ?? [];
      const isModule = outer[outer.findIndex(({ inner }) => inner === level) - 2]?.text === "mod";
      if (isModule && !own.some(({ path, name }) => name === "*" && path.at(-1)?.text === "super")) break;
    }
    return seen;
  }

  /** The attributes of each item around the offset, the outermost first. */
  attributesAround(offset: number): TokenTree[][] {
    return this.levelsAt(offset).flatMap((level) => {
      const at = level.findLastIndex(({ start }) => start <= offset);
      const first = level.findLastIndex(({ text }, index) => index < at && (text === ";" || text === "{")) + 1;
      const item = level.slice(first);
      const attributeCount = item.findIndex(({ text }) => text !== "#" && text !== "[" && text !== "!");
      return item
        .slice(0, attributeCount < 0 ? undefined : attributeCount)
        .flatMap(({ inner }) => (inner ? [inner] : []));
    });
  }

  /** The derives and the other macros among those attributes. */
  macrosAround(offset: number): WrittenPath[] {
    return this.attributesAround(offset).flatMap((body) => {
      const paths = body[0]?.text === "derive" ? pathsIn(body[1]?.inner ?? []) : pathsIn(body).slice(0, 1);
      return paths.map((steps) => ({ steps }));
    });
  }

  isTestAt(offset: number): boolean {
    return this.attributesAround(offset).some((body) =>
      /^cfg\((all\()?test\b|^(\w+::)*test$/.test(
        flattened(body)
          .map(({ text }) => text)
          .join(""),
      ),
    );
  }

  /** Every path in it that is not in a `use`. */
  get paths(): WrittenPath[] {
    const imported = new Set(this.imports.flatMap(({ path }) => path));
    const levels = [this.trees, ...flattened(this.trees).map(({ inner = [] }) => inner)];
    return levels.flatMap(pathsIn).flatMap((steps) => (steps.some((step) => imported.has(step)) ? [] : { steps }));
  }

  /** The top level, then the inside of each bracket around the offset. */
  private levelsAt(offset: number): TokenTree[][] {
    const levels = [this.trees];
    for (const level of levels) {
      const holder = level.findLast(({ start }) => start < offset);
      if (holder?.inner && !level.some(({ start }) => start === offset)) levels.push(holder.inner);
    }
    return levels;
  }
}

function pathsIn(level: readonly TokenTree[]): TokenTree[][] {
  const paths: TokenTree[][] = [];
  for (const [at, tree] of level.entries()) {
    if (tree.kind !== "word" || level[at - 1]?.text === ".") continue;
    const previous = level[at - 1]?.text === "::" ? level[at - 2] : undefined;
    const isJoined =
      previous && paths.at(-1)?.at(-1) === previous && !/^(as|dyn|impl|mut|in|for|return)$/.test(previous.text);
    if (isJoined) paths.at(-1)?.push(tree);
    else paths.push([tree]);
  }
  return paths;
}
