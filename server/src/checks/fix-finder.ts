import type { Parser } from "web-tree-sitter";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import type { Problem } from "../../../diagnostics/src/compiler/problem";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import type { Cause, Causes } from "../../../diagnostics/src/diagnosis/causes/causes";
import type { Candidate, Checked, Fix } from "../../../diagnostics/src/fixes/fix";
import { RecentOutlines } from "../../../diagnostics/src/project/changes/recent-outlines";
import type { confirm, EditTrial } from "../../../diagnostics/src/repair/confirm";
import type { Following } from "../../../diagnostics/src/repair/follow/offers";
import type { NewPackage } from "../../../diagnostics/src/repair/new-package";
import type { Repair, RepairRequest } from "../../../diagnostics/src/repair/repair";
import type { RunTests, TestedRepair } from "../../../diagnostics/src/repair/tested-repair";
import type { WholeRepairRequest } from "../../../diagnostics/src/repair/whole-repair";
import type { tellCause } from "../../../diagnostics/src/stories/causes/tell-cause";
import type { Story } from "../../../diagnostics/src/stories/story";
import type { Refusal } from "../../../diagnostics/src/stories/traits/refusal";
import { messageOf } from "../system/failure";
import { loadRustParser } from "../system/rust-parser";
import { reusingParser } from "./reusing-parser";

/** The rules, together with the parser that they need. */
export interface FixFinder {
  parser: Parser;
  /** Parses and outlines a file now, so that its errors need not wait for that. */
  readAhead(file: string, sources: Sources): void;
  story(problem: Problem, checked: Checked): Story | undefined;
  causes(checked: Checked): Causes;
  tellCause: typeof tellCause;
  /** Whether a trial may tell what the compiler's message does not: which part of a function it refuses. */
  mayTellRefusal(problem: Problem, causes: Causes): boolean;
  tellRefusal(
    problem: Problem,
    causes: Causes,
    trial: (changed: Texts) => Promise<Problem[]>,
  ): Promise<Refusal | undefined>;
  /** For one problem. */
  candidates(problem: Problem, checked: Checked, causes: Causes): Candidate[];
  confirm: typeof confirm;
  confirmNewPackage(wanted: NewPackage, checked: Checked, trial: EditTrial): Promise<Fix | undefined>;
  /** For all problems of a cause at once. */
  followings(cause: Cause, causes: Causes): Candidate[];
  confirmFollowing(candidate: Candidate, problem: Problem, context: Omit<Following, "parser">): Promise<Fix>;
  repair(request: Omit<WholeRepairRequest, "parser">): Promise<Repair>;
  testedRepair(request: Omit<WholeRepairRequest, "parser">, runTests: RunTests): Promise<TestedRepair>;
}

/** Too heavy for start-up: call it once there is something to check. */
export async function loadFixFinder(log: (line: string) => void): Promise<FixFinder> {
  // A check that was begun with it gets its first process going, and the loading overlaps that.
  await new Promise(setImmediate);
  const [
    parser,
    { candidatesIn },
    { confirm },
    { wholeRepair },
    { storyIn },
    { briefTrees },
    { Causes },
    { tellCause },
    offers,
    history,
    { mayBeRefusedFunction },
    { Outlines },
  ] = await Promise.all([
    loadRustParser().then((plain) => Object.assign(reusingParser(plain), { outlines: new RecentOutlines() })),
    import("../../../diagnostics/src/fixes/candidates"),
    import("../../../diagnostics/src/repair/confirm"),
    import("../../../diagnostics/src/repair/whole-repair"),
    import("../../../diagnostics/src/stories/tell-story"),
    import("../../../diagnostics/src/syntax/syntax-trees"),
    import("../../../diagnostics/src/diagnosis/causes/causes"),
    import("../../../diagnostics/src/stories/causes/tell-cause"),
    import("../../../diagnostics/src/repair/follow/offers"),
    import("../../../diagnostics/src/fixes/standing/history"),
    import("../../../diagnostics/src/diagnosis/refusals/refused-function"),
    import("../../../diagnostics/src/project/changes/outline"),
  ]);
  const onRuleFailure: RepairRequest["onRuleFailure"] = (rule, error) =>
    log(`The rule ${rule.name} failed: ${messageOf(error)}`);
  const treesOf = briefTrees(parser);
  return {
    parser,
    readAhead: (file, sources) => void new Outlines(sources, parser).of(file),
    story: (problem, { sources }) => storyIn(problem, treesOf(sources)),
    causes: (checked) => new Causes(checked, parser),
    tellCause,
    mayTellRefusal: (problem, causes) => mayBeRefusedFunction(causes.diagnoses.of(problem)),
    tellRefusal: async (problem, causes, trial) => {
      const { tellRefusal } = await import("../../../diagnostics/src/stories/traits/refusal");
      return tellRefusal(problem, causes, parser, trial);
    },
    candidates: (problem, checked, causes) => {
      const { diagnoses } = causes;
      const diagnosis = diagnoses.of(problem);
      const candidates = candidatesIn(
        { diagnosis, diagnoses, trees: treesOf(checked.sources) },
        undefined,
        onRuleFailure,
      );
      return history.inViewOfCauses(candidates, diagnosis, causes);
    },
    confirm,
    confirmNewPackage: async (wanted, checked, trial) => {
      const { confirmNewPackage } = await import("../../../diagnostics/src/repair/new-package");
      return confirmNewPackage(wanted, checked, trial, parser);
    },
    followings: (cause, causes) => offers.followingCandidates(cause, causes, { parser, onRuleFailure }),
    confirmFollowing: (candidate, problem, context) =>
      offers.confirmFollowing(candidate, problem, { ...context, parser, onRuleFailure }),
    testedRepair: async (request, runTests) => {
      const { testedRepair } = await import("../../../diagnostics/src/repair/tested-repair");
      return testedRepair({ ...request, parser, onRuleFailure }, runTests);
    },
    repair: (request) => wholeRepair({ ...request, parser, onRuleFailure }),
  };
}
