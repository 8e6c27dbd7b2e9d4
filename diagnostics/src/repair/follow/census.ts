import type { Texts } from "../../compiler/edits";
import type { Problem } from "../../compiler/problem";
import { markedUseIn } from "../../diagnosis/causes/marked-use";
import { between, rewrite, type Rewrite } from "../../fixes/changes/mending";
import type { Trial } from "../../fixes/fix";
import type { Change } from "../../project/changes/change";
import type { Side } from "../../project/changes/comparison";
import type { Item } from "../../project/changes/item";
import type { DocExample } from "../../syntax/loose/doc-examples";
import { macrosAround } from "../../syntax/loose/expressions";
import type { Linked } from "../../syntax/loose/linked-tokens";
import { conditionsAround } from "../../syntax/loose/surroundings";
import { Draft } from "./draft";
import { exampleTestsFor, type ExampleTest } from "./example-tests";
import { beacon, marking, tokenOf, unmuting } from "./marks";

export interface CensusRequest {
  /** The code to ask about. */
  side: Side;
  /** The files in which it differs from what a trial starts from. */
  texts: Texts;
  /** Each change, with its item in that code. */
  items: ReadonlyMap<Change, Item>;
  rewrites?: readonly Rewrite[];
  trial: Trial;
}

/**
 * Asks the compiler for every use of some items, by marking them as deprecated. In a version that compiles, one check
 * gives them all: in every crate, in macros and in doc examples, and also those that a change breaks without an error.
 */
export class Census {
  private readonly uses = new Map<Change, Set<Linked>>();
  private readonly reached = new Set<string>();
  private readonly faulty = new Set<string | DocExample>();
  private readonly beacons = new Map<string, string>();
  private tests: ExampleTest[] = [];

  private constructor(private readonly side: Side) {}

  static async take(request: CensusRequest): Promise<Census> {
    const census = new Census(request.side);
    await census.count(request);
    return census;
  }

  usesOf(change: Change): Linked[] {
    return [...(this.uses.get(change) ?? [])];
  }

  /** Whether a use at this token would have been reported. */
  hasSeen(token: Linked): boolean {
    const example = this.side.code.exampleAt(token);
    if (macrosAround(token).some((name) => name === "macro_rules" || name === "cfg_if")) return false;
    if (example) return this.compiles(example);
    const places = ["", ...conditionsAround(token)].map((condition) => this.beacons.get(token.file + condition));
    return !this.faulty.has(token.file) && places.every((label) => label !== undefined && this.reached.has(label));
  }

  compiles(example: DocExample): boolean {
    const test = this.tests.find(({ examples }) => examples.includes(example));
    return test !== undefined && this.reached.has(test.file) && !this.faulty.has(example);
  }

  private async count({ texts, items, rewrites = [], trial }: CensusRequest): Promise<void> {
    const { code } = this.side;
    const marked = [...new Set(items.values())];
    const occurrences = [...items.keys()]
      .flatMap(({ was }) => [was, ...(was.kind === "field" && was.owner ? [was.owner] : [])])
      .flatMap(({ name }) => code.occurrences(name));
    this.tests = exampleTestsFor(
      [...new Set(occurrences.flatMap((token) => code.exampleAt(token) ?? []))],
      code.sources,
    );
    const marks = [
      ...marked.flatMap((item, label) => marking(item, String(label), code)),
      ...unmuting(code),
      ...this.beaconsFor(occurrences.filter((token) => !code.exampleAt(token))),
    ];
    const draft = new Draft(code.sources, [...marks, ...rewrites], this.tests, (test) =>
      beacon(`test ${this.tests.indexOf(test)}`),
    );
    const problems = await trial(new Map([...texts, ...draft.texts]), { isLikelyToPass: true });
    for (const problem of problems)
      this.read(problem, draft, (label) =>
        [...items].filter(([, item]) => item === marked[Number(label)]).map(([change]) => change),
      );
    // A list that was cut lacks some uses.
    if (problems.some(({ cut }) => cut)) this.reached.clear();
  }

  private read(problem: Problem, draft: Draft, changesOf: (label: string) => Change[]): void {
    const { code } = this.side;
    const { label } = markedUseIn(problem) ?? {};
    if (label?.startsWith("test ")) this.reached.add(this.tests[Number(label.slice(5))]?.file ?? "");
    else if (label?.startsWith("place ")) this.reached.add(label);
    else if (label !== undefined) {
      const use = markedUseIn(draft.back(problem));
      for (const change of changesOf(label)) {
        const token = use && tokenOf(use, change, code);
        if (token) this.uses.set(change, (this.uses.get(change) ?? new Set<Linked>()).add(token));
      }
    } else if (problem.level === "error" && /^(E\d+)?$/.test(problem.code ?? "")) {
      const { span, file } = draft.back(problem);
      this.faulty.add(
        (draft.isOfExample(problem) && span && code.exampleAt(span)) ||
          (draft.isOfExample(problem) ? problem.file : file),
      );
    }
  }

  /** One for each file and for each `cfg` in it, to tell a namesake from code that was not compiled. */
  private beaconsFor(tokens: readonly Linked[]): Rewrite[] {
    const { code, outlines } = this.side;
    return tokens.flatMap((token) =>
      ["", ...conditionsAround(token)].flatMap((condition) => {
        // A file without items is included as an expression.
        if (
          this.beacons.has(token.file + condition) ||
          !/\b(fn|struct|enum|impl|use|mod) /.test(code.sources.read(token.file) ?? "")
        )
          return [];
        const label = `place ${this.beacons.size}`;
        this.beacons.set(token.file + condition, label);
        const end = outlines.sources.read(token.file)?.length ?? 0;
        return [rewrite(between(token, end, end), beacon(label, condition))];
      }),
    );
  }
}
