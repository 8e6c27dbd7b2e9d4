import type { Parser } from "web-tree-sitter";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Causes } from "../../../diagnostics/src/diagnosis/causes/causes";
import type { Candidate, Checked } from "../../../diagnostics/src/fixes/fix";
import type { confirm } from "../../../diagnostics/src/repair/confirm";
import type { Repair, RepairRequest } from "../../../diagnostics/src/repair/repair";
import type { tellCause } from "../../../diagnostics/src/stories/causes/tell-cause";
import type { Story } from "../../../diagnostics/src/stories/story";
import { messageOf } from "../system/failure";
import { loadRustParser } from "../system/rust-parser";
import { reusingParser } from "./reusing-parser";

/** The rules, together with the parser that they need. */
export interface FixFinder {
  parser: Parser;
  story(problem: Problem, checked: Checked): Story | undefined;
  causes(checked: Checked): Causes;
  tellCause: typeof tellCause;
  candidates(problem: Problem, checked: Checked): Candidate[];
  confirm: typeof confirm;
  repair(request: Omit<RepairRequest, "parser">): Promise<Repair>;
}

/** Too heavy for start-up: call it once there is something to check. */
export async function loadFixFinder(log: (line: string) => void): Promise<FixFinder> {
  const [parser, { candidatesFor }, { confirm }, { repair }, { tellStory }, { Causes }, { tellCause }] =
    await Promise.all([
      loadRustParser().then(reusingParser),
      import("../../../diagnostics/src/fixes/candidates"),
      import("../../../diagnostics/src/repair/confirm"),
      import("../../../diagnostics/src/repair/repair"),
      import("../../../diagnostics/src/stories/tell-story"),
      import("../../../diagnostics/src/diagnosis/causes/causes"),
      import("../../../diagnostics/src/stories/causes/tell-cause"),
    ]);
  const onRuleFailure: RepairRequest["onRuleFailure"] = (rule, error) =>
    log(`The rule ${rule.name} failed: ${messageOf(error)}`);
  return {
    parser,
    story: (problem, { sources }) => tellStory(problem, sources, parser),
    causes: (checked) => new Causes(checked, parser),
    tellCause,
    candidates: (problem, checked) => candidatesFor(problem, checked, parser, undefined, onRuleFailure),
    confirm,
    repair: (request) => repair({ ...request, parser, onRuleFailure }),
  };
}
