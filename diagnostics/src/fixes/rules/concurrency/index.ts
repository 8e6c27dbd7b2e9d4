import type { FixRule } from "../../fix";
import { asyncLock } from "./async-lock";
import { awaitingClosure } from "./awaiting-closure";
import { endBeforeAwait } from "./end-before-await";
import { endTemporary } from "./end-temporary";
import { freshHandle } from "./fresh-handle";
import { lockForms } from "./lock-forms";
import { lockTheStatic } from "./lock-the-static";
import { missingAsync } from "./missing-async";
import { missingAwait } from "./missing-await";
import { parallelExtend } from "./parallel-extend";
import { parallelLoop } from "./parallel-loop";
import { pinValue } from "./pin-value";
import { recursiveAsync } from "./recursive-async";
import { sendBounds } from "./send-bounds";
import { shareAsAtomic } from "./share-as-atomic";
import { shareWithLock } from "./share-with-lock";
import { threadSafety } from "./thread-safety";

export const CONCURRENCY_RULES: readonly FixRule[] = [
  asyncLock,
  awaitingClosure,
  endBeforeAwait,
  endTemporary,
  freshHandle,
  lockForms,
  lockTheStatic,
  missingAsync,
  missingAwait,
  parallelExtend,
  parallelLoop,
  pinValue,
  recursiveAsync,
  sendBounds,
  shareAsAtomic,
  shareWithLock,
  threadSafety,
];
