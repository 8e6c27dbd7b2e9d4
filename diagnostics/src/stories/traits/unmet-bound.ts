import type { Span } from "../../compiler/problem";
import type { DiagnosisOf } from "../../diagnosis/diagnosis";
import type { Unmet } from "../../diagnosis/traits/bounds";
import { spanOf } from "../../syntax/code-trees";
import { typeDefinition } from "../../syntax/items";
import { nameOf, typeParameterNamed } from "../../syntax/members";
import type { Type } from "../../syntax/type";
import { withoutReferences } from "../../syntax/type-queries";
import { called, quoted, sentence, type Scene } from "../scene";
import type { TraitStory } from "../story";
import { BoundWords } from "./bound-words";
import { chainStory, unboundedParameter, type Link } from "./chain";
import { culpritClause } from "./culprit";
import { demandOf, isWrittenAround, operatorAt } from "./demand";

/** These traits are not implemented by hand, so lacking one is a fact about the type. */
const MEANINGS = new Map([
  ["Send", "cannot be moved to another thread"],
  ["Sync", "cannot be shared between threads"],
  ["Sized", "has no size that is known when compiling"],
]);

export function tellUnmetBound(scene: Scene, diagnosis: DiagnosisOf<"unmet-bound">): TraitStory {
  const { demand, at } = diagnosis;
  const chain = diagnosis.chain.filter(({ type, trait }) => !isInternal(type) && !isInternal(trait));
  const facts = { ...diagnosis, chain };
  if (demand.by === "method" && isWrittenAround(scene.trees.nodeAt(at), demand.name))
    return ofMethod(facts, demand.name, demand.receiver);
  const demanding = demandOf(scene, diagnosis, chain.find(({ trait }) => trait)?.trait ?? diagnosis.trait);
  const story = ofChain(facts, demanding);
  const culprit = chain.some(({ trait }) => trait) ? culpritClause(scene, facts, new BoundWords(facts)) : undefined;
  const own = culprit ? `${sentence(culprit)} ${sentence(`${demanding[0]} depends on that`)}` : story.summary;
  const authors = diagnosis.authorsWords ? sentence(diagnosis.authorsWords) : [];
  return { ...story, summary: (culprit ? [own, authors] : [authors, own]).flat().join(" ") };
}

export function tellWrongOperands(scene: Scene, diagnosis: DiagnosisOf<"wrong-operands">): TraitStory | undefined {
  const { at, type, trait, typeAt, hasOperator } = diagnosis;
  const operator = operatorAt(scene, at);
  const node = scene.trees.nodeAt(at);
  if (hasOperator || typeAt || typeDefinition(scene.trees, type.name, node)) return ofChain(diagnosis, [operator, at]);
  // A standard type that has no such operator, as `&str` has no `+`, is better served by the compiler's advice.
  const parameter = typeParameterNamed(withoutReferences(type).text, node);
  if (!parameter) return undefined;
  return unboundedParameter(
    quoted(nameOf(parameter)),
    quoted(trait.name),
    [`${operator} is used here`, at],
    spanOf(parameter),
  );
}

/** By custom, a name that starts with `_` belongs to a macro. */
function isInternal(type: Type | undefined): boolean {
  return /(?<!\w)_\w/.test(type?.text ?? "");
}

function ofChain(facts: Unmet & { at: Span }, [who, demandedAt]: Link): TraitStory {
  const { chain, trait, type, typeAt } = facts;
  const words = new BoundWords(facts);
  const types = [...chain.map((link) => words.type(link.type)), words.type(type)];
  // A value that only holds the next one needs the next one's trait.
  const traits = types
    .map((_, at) => chain.slice(at).find((link) => link.trait)?.trait)
    .map((each) => (each ? words.type(each) : words.needed));
  const steps = chain.map(({ trait: own, at }, index): Link => {
    const [outer, inner, next] = [types[index], types[index + 1], traits[index + 1]];
    if (!own) return [`${outer} holds ${inner}, so that has to implement ${next} too`, at];
    return [`${outer} implements ${traits[index]} only if ${inner === outer ? "it" : inner} implements ${next}`, at];
  });
  const needs = `${who} needs ${types[0]} to implement ${traits[0]}`;
  const culprit = words.type(type);
  const fails =
    MEANINGS.get(trait.name) ?? (traits[0] === words.needed ? "does not" : `does not implement ${words.needed}`);
  const ownFault = `${fails === "does not" ? "and" : "but"} it ${fails}`;
  const innerFault = chain[0]?.trait
    ? `and it does not, because ${culprit} ${fails}`
    : `but it holds ${culprit}, which ${fails}`;
  const summary = `${needs}, ${types[0] === culprit ? ownFault : innerFault}`;
  const links: Link[] = [[needs, demandedAt], ...steps, [words.lacking, typeAt ?? facts.at]];
  return {
    ...chainStory(summary, links),
    implementors: words.implementors(),
    moreImplementors: facts.moreImplementors,
  };
}

function ofMethod(facts: Unmet & { at: Span }, name: string, receiver: Type): TraitStory {
  const words = new BoundWords(facts, receiver);
  // Each alternative has a chain of its own.
  const [outer] = facts.alternatives.length === 1 ? facts.chain : [];
  const onlyIf = (type: Type, traits: string): string => {
    const subject = words.type(type) === words.type(receiver) ? "it" : words.type(type);
    return `${called(name)} can be called on ${words.type(receiver)} only if ${subject} implements ${traits}`;
  };
  const direct = onlyIf(facts.type, words.needed);
  const links: Link[] = outer?.trait
    ? [
        [onlyIf(outer.type, words.type(outer.trait)), facts.at],
        [
          `${words.type(outer.type)} implements ${words.type(outer.trait)} only if ${words.type(facts.type)} implements ${words.needed}`,
        ],
      ]
    : [[direct, facts.at]];
  return chainStory(`${direct}, and it does not`, [...links, [words.lacking, facts.typeAt]]);
}
