import type { Tellers } from "../scene";
import { tellTypeMismatch } from "./type-mismatch";
import { tellWrongAssociatedType, tellWrongClosure, tellWrongSignature } from "./unmet-promises";

export const TYPE_TELLERS: Tellers = {
  "type-mismatch": tellTypeMismatch,
  "wrong-associated-type": tellWrongAssociatedType,
  "wrong-closure": tellWrongClosure,
  "wrong-signature": tellWrongSignature,
  "lifetimes-unlike-trait": tellWrongSignature,
};
