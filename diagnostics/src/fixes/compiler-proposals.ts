import { inTextOrder } from "../compiler/edits";
import type { Problem } from "../compiler/problem";
import { isApplicable, type Sources } from "../compiler/sources";
import { mayHavePlaceholder } from "../diagnosis/advice";
import type { Proposal } from "./fix";
import { scaffoldCost } from "./standing/scaffolds";
import { suggestionCost } from "./suggestion-costs";
import { suggestionTitles } from "./suggestion-titles";
import { tokenChange } from "./token-change";

/** The compiler's own suggestions for a problem, each with a title and a cost. */
export function compilerProposals(problem: Problem, sources: Sources): Proposal[] {
  const suggestions = problem.suggestions
    .filter((suggestion) => isApplicable(suggestion.edits, sources))
    .map((suggestion) => ({ ...suggestion, edits: inTextOrder(suggestion.edits) }));
  const titles = suggestionTitles(suggestions, sources);
  return suggestions.map((suggestion, index): Proposal => {
    const change = tokenChange(suggestion.edits, sources);
    const addsWords = change.added.some(({ kind, text }) => kind === "word" && text !== "_");
    const placeholder = addsWords && mayHavePlaceholder(suggestion) ? "has a placeholder to fill in" : null;
    const dodge = scaffoldCost(change) ?? placeholder;
    return {
      title: titles[index] ?? "",
      ...(dodge ? { price: "behaviour", cost: dodge, scaffold: true } : suggestionCost(problem, suggestion, change)),
      edits: suggestion.edits,
      // Clippy rewrites code that works, and marks a rewrite so only where it means the same.
      ...(problem.code?.startsWith("clippy::") && suggestion.applicability === "MachineApplicable" && !dodge
        ? { restates: true }
        : {}),
      ...(suggestion.applicability === "MachineApplicable" ? { confidence: "likely" } : {}),
    };
  });
}
