import { borrowConflict } from "./borrow-conflict";
import { changeThroughShared } from "./change-through-shared";
import { changedInGuard } from "./changed-in-guard";
import { notMutable } from "./not-mutable";
import { unalignedBorrow } from "./unaligned-borrow";

export const BORROW_READERS = [
  borrowConflict,
  notMutable,
  changeThroughShared,
  changedInGuard,
  unalignedBorrow,
] as const;
