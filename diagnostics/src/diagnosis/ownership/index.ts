import { closureExceedsBound } from "./closure-exceeds-bound";
import { moveOut } from "./move-out";
import { useAfterMove } from "./use-after-move";

export const OWNERSHIP_READERS = [useAfterMove, closureExceedsBound, moveOut] as const;
