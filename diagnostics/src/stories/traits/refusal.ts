import type { Parser } from "web-tree-sitter";
import type { Texts } from "../../compiler/edits";
import type { Problem, Span } from "../../compiler/problem";
import type { Causes } from "../../diagnosis/causes/causes";
import { librariesOf } from "../../diagnosis/dependencies/foreign-items";
import { blameFor, type Blame } from "../../diagnosis/refusals/blame";
import { demandOnInner, demandsOf } from "../../diagnosis/refusals/demands";
import { refusedFunction, type RefusedFunction, type WrittenPart } from "../../diagnosis/refusals/refused-function";
import type { Package } from "../../project/dependencies/package";
import { withSyntaxTrees } from "../../syntax/syntax-trees";
import type { CauseStory } from "../causes/tell-cause";
import { CodeWords } from "../code-words";
import { heldAcrossAwait } from "../ownership/future-not-send";
import { called, listed, quoted, sentence, type Scene } from "../scene";

/** Why a call refuses a function. Its origin is the part that has to change. */
export type Refusal = Omit<CauseStory, "places">;

/** Takes one trial. Undefined for any other problem, and where the compiler's answers name no part. */
export async function tellRefusal(
  problem: Problem,
  { diagnoses, comparison: { sources } }: Causes,
  parser: Parser,
  trial: (changed: Texts) => Promise<Problem[]>,
): Promise<Refusal | undefined> {
  const refused = withSyntaxTrees(parser, sources, (trees) => refusedFunction(trees, diagnoses.of(problem)));
  const blames = refused ? await blameFor(refused, sources, trial) : [];
  const [first] = blames;
  if (!refused || !first) return undefined;
  const site = diagnoses.gaps.sites.of(problem);
  const libraries = site ? librariesOf(site) : [];
  const clauses = withSyntaxTrees(parser, sources, (trees) => {
    const scene = { file: refused.call.at.file, code: new CodeWords(trees), trees };
    return blames.map((blame) => clauseOf(scene, refused, blame, libraries));
  });
  const [reason, ...further] = clauses;
  const opening = `${called(refused.call.callee)} refuses \`${refused.name}\` because ${reason}`;
  return {
    sentence: [opening, ...further.map((clause) => `also, ${clause}`)].map(sentence).join(" "),
    origin: placeOf(first) ?? refused.nameAt,
    guide: "refused-function",
    isWhole: true,
  };
}

function placeOf(blame: Blame): Span | undefined {
  if (blame.of === "future") return blame.held?.value?.at;
  return blame.of === "asynchrony" ? undefined : blame.part.at;
}

function clauseOf(scene: Scene, refused: RefusedFunction, blame: Blame, libraries: readonly Package[]): string {
  switch (blame.of) {
    case "asynchrony":
      return refused.isAsync ? "it is `async`" : "it is not `async`";
    case "future":
      return (blame.held && heldAcrossAwait(scene, blame.held)) ?? "its future is not `Send`";
    case "order":
      return blame.canSwap
        ? `${parameterWords(blame.part)} has to come last`
        : `${parameterWords(blame.part)} and ${parameterWords(blame.last)} are each accepted alone, but not together`;
    default: {
      const { part, isInner, of } = blame;
      const traits = demandsOf(libraries, refused.traits)[of];
      const words = of === "result" ? `its result ${typeWords(part)}` : parameterWords(part);
      if (!isInner || !part.wraps) return `${words} ${lacking(traits)}`;
      const trait = demandOnInner(libraries, part.wraps.wrapper, traits);
      return `\`${part.wraps.inner}\`, in ${words}, ${lacking(trait ? [trait] : [])}`;
    }
  }
}

function parameterWords(part: WrittenPart): string {
  return `its parameter ${typeWords(part, part.name ? `${part.name}: ` : "")}`;
}

function typeWords({ type }: WrittenPart, prefix = ""): string {
  return quoted(prefix + type.replace(/\s+/g, " "));
}

function lacking(traits: readonly string[]): string {
  const names = traits.map((trait) => quoted(trait));
  return names.length > 0 ? `does not implement ${listed(names, "or")}` : "is not accepted there";
}
