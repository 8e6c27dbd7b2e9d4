import type { Span } from "../../compiler/problem";
import type { Rewrite, Scene } from "../../fixes/changes/mending";
import type { Trial } from "../../fixes/fix";
import type { Change } from "../../project/changes/change";
import type { Comparison } from "../../project/changes/comparison";
import type { Item } from "../../project/changes/item";
import { textsThatDiffer } from "../../project/changes/version";
import { bindingNamed } from "../../syntax/bindings";
import type { DocExample } from "../../syntax/loose/doc-examples";
import { Census } from "./census";
import { isCommonName } from "./common-names";
import { exampleTestsFor, type ExampleTest } from "./example-tests";
import type { Entry } from "./ledger";
import { canBeMarked } from "./marks";

/** The questions that following a change puts to the compiler, apart from whether the result compiles. */
export class Inquiry {
  private readonly censuses = new Map<Change, Census>();

  constructor(
    private readonly comparison: Comparison,
    private readonly trial: Trial,
  ) {}

  censusOf(change: Change): Census | undefined {
    return this.censuses.get(change);
  }

  /** Where were these items used, in the version that compiled? */
  ask(changes: readonly Change[]): Promise<void> {
    return this.askAbout(new Map(changes.filter(canBeMarked).map((change) => [change, change.was])));
  }

  /** A future that is not awaited gives no error, so the callers of a function that becomes async are asked for too. */
  askAboutRipples(ripples: readonly Change[]): Promise<void> {
    const { code, earlier } = this.comparison;
    const items = ripples.flatMap((ripple): [Change, Item][] => {
      const name = this.comparison.back(code.tokensAt(ripple.was.nameAt)[0]);
      const item = name && earlier?.outlines.around(name).find(({ nameAt }) => nameAt.start === name.start);
      const isCalled = code.occurrences(ripple.was.name).length > 1;
      return item && isCalled && ripple.kind === "result" ? [[ripple, item]] : [];
    });
    return this.askAbout(new Map(items));
  }

  /** The doc examples that the changes may concern, less those that did not compile before either. */
  exampleTests(changes: readonly Change[]): ExampleTest[] {
    const { code, earlier, sources } = this.comparison;
    const examples = changes.flatMap((change) => {
      const { was, now } = change;
      const names = [was.name, ...(was.kind === "field" || change.kind === "added" ? [now.owner?.name ?? ""] : [])];
      const compiled = (example: DocExample): boolean => {
        const before = this.comparison.back(code.tokensOf(example)[0]);
        const old = before && earlier?.code.exampleAt(before);
        return !old || (this.censusOf(change)?.compiles(old) ?? true);
      };
      const tokens = was.kind === "parameter" ? [] : names.flatMap((name) => code.occurrences(name));
      return [...new Set(tokens.flatMap((token) => code.exampleAt(token) ?? []))].filter(compiled);
    });
    return exampleTestsFor([...new Set(examples)], sources);
  }

  /** For each rename, a use that compiles under the new name and means something else by it. */
  async capturedUses(
    entries: readonly Entry[],
    rewrites: readonly Rewrite[],
    scene: Scene,
  ): Promise<Map<Change, Span>> {
    const { comparison, trial } = this;
    const renamed = entries.filter(({ mending, chosen }) => chosen && mending.aspect === "name");
    const captured = new Map(
      renamed.filter((entry) => isShadowed(entry, scene)).map(({ change, mending }) => [change, mending.at]),
    );
    const atRisk = [...new Set(renamed.map(({ change }) => change))].filter(
      (change) => this.censusOf(change) && change.now.owner?.trait === undefined && hasNamesake(change.now, comparison),
    );
    if (atRisk.length === 0) return captured;
    const items = new Map(atRisk.map((change) => [change, change.now]));
    const census = await Census.take({ side: comparison, texts: new Map(), items, rewrites, trial });
    for (const change of atRisk) {
      const reported = new Set(census.usesOf(change).map(({ file, start }) => `${file} ${start}`));
      const lost = renamed
        .filter((entry) => entry.change === change && entry.evidence === "marked")
        .flatMap(({ mending }) => comparison.code.tokensAt(mending.at))
        .find(
          (token) =>
            token.text === change.was.name && census.hasSeen(token) && !reported.has(`${token.file} ${token.start}`),
        );
      if (lost) captured.set(change, lost);
    }
    return captured;
  }

  private async askAbout(items: ReadonlyMap<Change, Item>): Promise<void> {
    const { earlier, sources } = this.comparison;
    if (!earlier || items.size === 0) return;
    const texts = textsThatDiffer(earlier.code.sources, sources);
    const census = await Census.take({ side: earlier, texts, items, trial: this.trial });
    for (const change of items.keys()) this.censuses.set(change, census);
  }
}

function hasNamesake(item: Item, { code, outlines }: Comparison): boolean {
  const isField = ({ kind }: Item): boolean => kind === "field";
  const isImported = !item.owner && code.occurrences(item.name).some(({ previous }) => previous?.text === "::");
  return (
    (isCommonName(item.name) && !isField(item)) ||
    isImported ||
    outlines.named(item.name).some((other) => other !== item && isField(other) === isField(item))
  );
}

/** A variable of the new name is nearer than the item, or than the parameter. */
function isShadowed({ change: { now }, mending }: Entry, { trees }: Scene): boolean {
  if (now.kind !== "parameter" && (now.kind !== "function" || now.owner)) return false;
  const node = trees.nodeAt(mending.at);
  const binding = node?.parent?.type.startsWith("scoped_") ? null : node && bindingNamed(now.name, node);
  return !!binding && binding.startIndex !== now.nameAt.start;
}
