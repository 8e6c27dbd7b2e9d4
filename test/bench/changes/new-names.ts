import type { Roll } from "../seeded";
import { pick } from "./draft";
import type { Code, Item } from "./items";

const SYNONYMS = new Map(
  `new:create get:fetch set:put parse:read read:scan write:emit len:length buf:buffer pos:position idx:index err:error
  error:failure kind:category value:payload val:value name:label text:content str:text data:bytes node:entry
  next:following prev:previous start:begin end:finish first:leading last:final push:append insert:add remove:delete
  find:locate skip:ignore consume:eat parser:reader token:lexeme iter:cursor state:phase mode:style count:total
  size:extent max:limit min:least check:verify is:has to:into from:of line:row char:character chars:characters
  param:parameter params:parameters arg:argument attr:attribute ns:namespace id:key op:operator cmp:compare
  diff:delta range:span header:heading body:content empty:blank invalid:bad unexpected:stray child:kid parent:owner
  version:release part:piece number:numeric string:text left:lhs right:rhs old:before inner:wrapped fmt:format
  assert:expect test:case scan:lex fetch:load stream:source event:signal prefix:head suffix:tail encode:escape
  decode:unescape offset:shift root:top tag:marker result:outcome`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

const LONGER_FORMS: Record<string, string[]> = {
  function: ["do_*", "*_impl", "*_inner", "*_checked"],
  field: ["raw_*", "current_*", "*_value"],
  variant: ["*_item", "plain_*", "*_found"],
  type: ["raw_*", "*_data", "*_info", "base_*"],
  trait: ["*_like", "*_ops", "as_*"],
  constant: ["default_*", "*_value", "the_*"],
  macro: ["*_impl", "do_*", "gen_*"],
  module: ["*_impl", "core_*", "*_support"],
};

function wordsIn(name: string) {
  return name
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .split("_");
}

export function snakeCase(name: string) {
  return wordsIn(name).join("_");
}

function spelledLike(name: string, words: string[]) {
  if (/^[a-z_]/.test(name)) return words.join("_");
  if (name === name.toUpperCase()) return words.join("_").toUpperCase();
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** A synonym, a longer form, or a name one letter from a neighbour's. No code of the project has it yet. */
export function newNameFor(item: Item, code: Code, roll: Roll) {
  const words = wordsIn(item.name);
  const synonyms = words.flatMap((word, at) => (SYNONYMS.has(word) ? [words.with(at, SYNONYMS.get(word)!)] : []));
  const forms = LONGER_FORMS[item.kind] ?? LONGER_FORMS.function!;
  const longer = forms.map((form) => form.replace("*", words.join("_")).split("_"));
  const near = code.items
    .filter((other) => other !== item && other.node.parent!.id === item.node.parent!.id && other.kind === item.kind)
    .filter((other) => wordsIn(other.name).some((word) => words.includes(word)) || item.kind === "field")
    .map((other) =>
      wordsIn(item.kind === "field" && /[^hsxyd]$/.test(other.name) ? `${other.name}s` : `${other.name}2`),
    );
  const taken = new Set([...code.tokens.values()].flatMap((tokens) => tokens.map(({ text }) => text)));
  const preferred = [synonyms, synonyms, synonyms, longer, near][roll(5)]!;
  const free = (choices: string[][]) =>
    choices.map((choice) => spelledLike(item.name, choice)).filter((name) => !taken.has(name));
  return pick(free(preferred), roll) ?? pick(free(longer), roll);
}
