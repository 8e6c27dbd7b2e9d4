import type { Tellers } from "../scene";
import { tellMisplacedQuestionMark } from "./misplaced-question-mark";
import { tellMissingMethod } from "./missing-method";
import { tellUnmetBound, tellWrongOperands } from "./unmet-bound";

export const TRAIT_TELLERS: Tellers = {
  "unmet-bound": tellUnmetBound,
  "wrong-operands": tellWrongOperands,
  "misplaced-question-mark": tellMisplacedQuestionMark,
  "unknown-name": tellMissingMethod,
};
