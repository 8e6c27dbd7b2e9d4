import { called, listed, quoted, sentence, type Scene } from "../scene";
import type { TraitStory } from "../story";
import { shortType } from "../types/type-tree";

type Chain = TraitStory["chain"];

const MOST_BOUNDS = 4;

/** E0599 and E0369, where a trait is why the method or operator is missing. */
export function methodChain(scene: Scene): TraitStory | undefined {
  return scene.evidence.code === "E0369" ? missingOperator(scene) : (unmetBounds(scene) ?? missingTrait(scene));
}

function story(summary: string, chain: Chain): TraitStory {
  const sentences = chain.map(({ text, place }) => ({ text: sentence(text), place }));
  return { kind: "traits", summary: sentence(summary), chain: sentences, implementors: [], moreImplementors: 0 };
}

/** The list has each unmet bound, followed by the bound that needs it if there is one. */
function unmetBounds({ evidence, code }: Scene): TraitStory | undefined {
  const list = evidence.said(/^the following trait bounds were not satisfied:\n([^]+)/)?.groups[0];
  const single = evidence.said(/^trait bound (`.+`) was not satisfied/)?.groups[0];
  const bounds = (list ?? single ?? "").split("\n").flatMap((line) => {
    const [, isOuter, type, trait] = /^\s*(which is required by )?`(.+?): (.+)`$/.exec(line) ?? [];
    return type && trait ? [{ isOuter: isOuter !== undefined, type: shortType(type), trait: shortType(trait) }] : [];
  });
  const first = bounds[0];
  if (!first) return undefined;
  // The later types are the references and slices that method lookup went on to try.
  const traits = [
    ...new Set(bounds.filter(({ isOuter, type }) => !isOuter && type === first.type).map(({ trait }) => quoted(trait))),
  ];
  const [lacking, any] = (["and", "or"] as const).map((last) => listed(traits.slice(0, MOST_BOUNDS), last)) as [
    string,
    string,
  ];
  const outer = bounds[1]?.isOuter && !/^&mut /.test(bounds[1].type) ? bounds[1] : undefined;
  const method = called(code.name(evidence.primary) ?? evidence.named(/^the [a-z ]+ `(.+?)` exists/), "the method");
  const receiver = evidence.named(/ exists for [a-z ]*`(.+)`, but/) ?? outer?.type ?? first.type;
  const definition = evidence
    .all(/doesn't satisfy `(.+?): /)
    .find(({ groups }) => shortType(groups[0] ?? "") === first.type);
  const on = `${method} can be called on \`${shortType(receiver)}\` only if`;
  const needs = (type: string, trait: string): string =>
    `${type === shortType(receiver) ? "it" : `\`${type}\``} implements ${trait}`;
  return story(`${on} ${needs(first.type, lacking)}, and it does not`, [
    {
      text: `${on} ${outer ? needs(outer.type, quoted(outer.trait)) : needs(first.type, lacking)}`,
      place: evidence.primary,
    },
    ...(outer
      ? [
          {
            text: `\`${outer.type}\` implements \`${outer.trait}\` only if \`${first.type}\` implements ${lacking}`,
            place: null,
          },
        ]
      : []),
    { text: `\`${first.type}\` does not implement ${any}`, place: definition?.place ?? null },
  ]);
}

function missingTrait(scene: Scene): TraitStory | undefined {
  const { evidence } = scene;
  const [, name, owner] =
    /^no [a-z ]+ named `(.+?)` found for [a-z ]*`(.+)` in the current scope/.exec(evidence.message) ?? [];
  if (!name || !owner) return undefined;
  const [method, type] = [quoted(name), quoted(shortType(owner))];
  const { primary } = evidence;
  const hidden = evidence.said(/^trait `(.+)` which provides `.+` is implemented but not in scope/)?.groups[0];
  if (hidden) {
    return story(`${type} gets ${method} from the trait \`${hidden}\`, which is not imported here`, [
      { text: `${method} is a method of the trait \`${hidden}\``, place: primary },
      { text: `${type} implements \`${hidden}\``, place: null },
      { text: `\`${hidden}\` is not in scope, so its methods cannot be called`, place: null },
    ]);
  }
  const unbounded = unboundedParameter(scene, `${method} is looked up on ${type}`);
  if (unbounded) return unbounded;
  const offered = evidence.said(
    /^`(.+)` defines an item `.+`, perhaps you need to implement it|^the following trait defines an item `.+`, perhaps you need to implement it:\s+candidate #1: `(.+)`/,
  );
  const trait = evidence.said(/^`.+` is not an iterator/) ? "Iterator" : offered?.groups.find(Boolean);
  if (!trait) return undefined;
  const provider = quoted(shortType(trait));
  return story(`${method} is a method of the trait ${provider}, which ${type} does not implement`, [
    { text: `${method} is looked up on ${type}`, place: primary },
    { text: `the trait ${provider} has a method of that name`, place: offered?.place ?? null },
    { text: `${type} does not implement ${provider}`, place: evidence.find(/not found for this/)?.place ?? null },
  ]);
}

/** The compiler names the trait only by suggesting a bound. */
function unboundedParameter({ evidence }: Scene, use: string): TraitStory | undefined {
  const suggestion = evidence.find(/restrict(?:ing)? type parameter `(\w+)`/);
  // rust-analyzer adds the replacement to the message.
  const replacement = suggestion?.replacement ?? suggestion?.text.split("`").at(-2) ?? "";
  const trait = /^(?::| \+) ([\w:]+)/.exec(replacement)?.[1];
  if (!suggestion || !trait) return undefined;
  const [parameter, bound] = [quoted(suggestion.groups[0]), quoted(shortType(trait))];
  const lacks = `${parameter} can be any type, and no bound says that it implements ${bound}`;
  return story(lacks, [
    { text: `${use}, and comes from the trait ${bound}`, place: evidence.primary },
    { text: lacks, place: suggestion.place },
  ]);
}

function missingOperator(scene: Scene): TraitStory | undefined {
  const { evidence, code } = scene;
  const operator = quoted(evidence.macro ?? code.snippet(evidence.primary), "the operator");
  const missing = evidence.said(/^an implementation of `(.+)` might be missing for `(.+)`/);
  if (!missing) return unboundedParameter(scene, `${operator} is used here`);
  const [trait, type] = missing.groups.map((text) => quoted(shortType(text ?? "")));
  const needs = `${operator} needs ${type} to implement ${trait}`;
  return story(`${needs}, and it does not`, [
    { text: needs, place: evidence.primary },
    { text: `${type} does not implement ${trait}`, place: missing.place },
  ]);
}
