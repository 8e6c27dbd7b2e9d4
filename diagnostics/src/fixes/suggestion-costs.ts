import type { Problem, Suggestion } from "../compiler/problem";
import type { Price } from "./fix";
import { growth, isRespelling, outline, type TokenChange } from "./token-change";

interface Cost {
  price: Price;
  cost: string;
}

/** Patterns over the outline of the tokens, each with what adding it costs. */
const ADDITIONS: readonly (readonly [RegExp, Cost])[] = [
  [/ if let(?= )/g, { price: "behaviour", cost: "does nothing when the pattern does not match" }],
  [/ return(?= )/g, { price: "behaviour", cost: "leaves the function here" }],
  [/ \. is_(?:some|ok) \(/g, { price: "behaviour", cost: "only tests for a value" }],
  [/ \. (?:clone|cloned|to_vec) \(| Clone > :: clone/g, { price: "copy", cost: "copies the value" }],
  [/ \. (?:to_string|to_owned) \(| String :: from \(/g, { price: "conversion", cost: "allocates a copy" }],
  [/ Box :: (?:new|pin) \(| Box </g, { price: "conversion", cost: "puts the value on the heap" }],
  [/ as [iuf](?:\d+|size)(?= )/g, { price: "conversion", cost: "a cast can lose range or precision" }],
  [/ \. (?:into|try_into|collect|parse) \(| :: from \(/g, { price: "conversion", cost: "converts the value" }],
  [/ \?(?! Sized)/g, { price: "free", cost: "passes the error to the caller" }],
  [/ pub(?= )/g, { price: "signature", cost: "other modules can use it" }],
  [/ derive(?= )/g, { price: "signature", cost: "the type gains a trait" }],
  [/ move(?= )/g, { price: "free", cost: "the closure owns what it captures" }],
];

/** In tokens. */
const LONGEST_HEAD = 80;
const NO_COST = "no cost at run time";

/** The compiler does not say what its suggestions cost, so this reads it off the edit. */
export function suggestionCost(problem: Problem, { message }: Suggestion, change: TokenChange): Cost {
  if (isRespelling(change)) return { price: "free", cost: "check that this is the name you meant" };
  const addition = ADDITIONS.find(([pattern]) => growth(change, pattern) > 0);
  if (addition) return addition[1];
  if (growth(change, / 'static/g) > 0)
    return { price: "copy", cost: "accepts only data that lives for the whole program" };
  if (problem.level === "error") {
    if (/similar name|similarly named/.test(message)) return { price: "behaviour", cost: "uses a different item" };
    if (/remove the (extra|unexpected) argument/.test(message))
      return { price: "behaviour", cost: "drops the argument" };
    if (/ignore|semicolon here|introduce a new binding/.test(message) && !/E0425/.test(problem.code ?? "")) {
      return { price: "behaviour", cost: "ignores a value" };
    }
    if (growth(change, / (?:\.|::) [\p{L}_][\p{L}\d_]* \(/gu) < 0) return { price: "behaviour", cost: "drops a call" };
  }
  const onlyAddsMut = change.added.every((token) => token.text === "mut") && growth(change, / & mut/g) === 0;
  if (!onlyAddsMut && changesDeclaration(change)) {
    return { price: "signature", cost: "changes the declaration" };
  }
  return { price: "free", cost: NO_COST };
}

/** Whether the first token that changes stands in the head of an item, before its body begins. */
function changesDeclaration({ before, after }: TokenChange): boolean {
  const at = after.findIndex((token, index) => token.text !== before[index]?.text);
  return / (?:fn|struct|enum|trait|impl) [^{;=]*$/.test(
    outline(after.slice(Math.max(0, at - LONGEST_HEAD), Math.max(0, at))),
  );
}
