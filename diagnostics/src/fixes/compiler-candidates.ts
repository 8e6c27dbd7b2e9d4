import { inTextOrder } from "../compiler/edits";
import type { Problem, Suggestion } from "../compiler/problem";
import { isApplicable, worthTrying } from "./candidate-list";
import type { Candidate, Checked } from "./fix";
import { scaffoldCost } from "./scaffolds";
import { suggestionCost } from "./suggestion-costs";
import { suggestionTitles } from "./suggestion-titles";
import { tokenChange, type TokenChange } from "./token-change";

/** The compiler marks these as having placeholders even when they only rearrange or remove the user's own code. */
const COMPLETE = /^(swap these|reorder these|remove the (extra|unexpected)|did you mean|use parentheses to)/;

/** The compiler's own suggestions for a problem, the one most worth trying first. */
export function compilerCandidates(problem: Problem, { sources }: Checked): Candidate[] {
  const suggestions = problem.suggestions
    .filter((suggestion) => isApplicable(suggestion.edits, sources))
    .map((suggestion) => ({ ...suggestion, edits: inTextOrder(suggestion.edits) }));
  const titles = suggestionTitles(suggestions, sources);
  const candidates = suggestions.map((suggestion, index): Candidate => {
    const change = tokenChange(suggestion.edits, sources);
    const dodge = scaffoldCost(change) ?? (hasPlaceholder(suggestion, change) ? "has a placeholder to fill in" : null);
    return {
      title: titles[index] ?? suggestion.message,
      ...(dodge ? { price: "behaviour", cost: dodge } : suggestionCost(problem, suggestion, change)),
      edits: suggestion.edits,
      scaffold: dodge !== null,
      origin: "compiler",
      ...(suggestion.applicability === "MachineApplicable" ? { confidence: "likely" } : {}),
    };
  });
  return worthTrying(candidates, sources);
}

function hasPlaceholder({ applicability, message }: Suggestion, { added }: TokenChange): boolean {
  const addsWords = added.some((token) => token.kind === "word" && token.text !== "_");
  return applicability === "HasPlaceholders" && addsWords && !COMPLETE.test(message);
}
