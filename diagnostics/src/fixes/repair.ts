import { errorsOf, type Edit, type Problem } from "../compiler/problem";
import { RepairSearch, type RepairRequest, type RepairStep } from "./repair-search";

export type { RepairRequest, RepairStep };

export interface Repair {
  compiles: boolean;
  steps: RepairStep[];
  /** All steps in one, against the texts that were checked. */
  edits: Edit[];
  /** The crate's errors after the edits, with offsets into the edited texts. */
  remaining: Problem[];
}

const TRIALS = { base: 50, perError: 5, most: 300 };

/** Searches for a short chain of real fixes. The result has been compiled exactly as it is returned. */
export async function repair(request: RepairRequest): Promise<Repair> {
  const { checked, inScope = () => true } = request;
  const count = errorsOf(checked.problems).filter(inScope).length;
  const maxTrials = request.maxTrials ?? Math.min(TRIALS.base + TRIALS.perError * count, TRIALS.most);
  const { errors, steps, edits } = await new RepairSearch({ ...request, inScope, maxTrials }).run();
  return { compiles: errors.length === 0, steps, edits, remaining: errors };
}
