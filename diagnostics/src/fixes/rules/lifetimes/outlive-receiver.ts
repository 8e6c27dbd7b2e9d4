import { calleesOf, methodCallOn } from "../../../syntax/calls";
import { ownerOf } from "../../../syntax/items";
import { nameOf } from "../../../syntax/members";
import { field } from "../../../syntax/navigation";
import type { FixRule, Proposal } from "../../fix";
import { CONFLICT_CODES, conflictOf } from "../borrows/conflicts";
import { elidedIn, lifetimesInScope, writeLifetime } from "./lifetime-slots";
import { shortLivedBorrow } from "./owned-values";

/** A method returns data that its struct only borrows, but the elided lifetime ties the result to `self`. */
export const outliveReceiver: FixRule = {
  name: "outlive-receiver",
  codes: [...CONFLICT_CODES, "E0515", "E0597", "E0716"],
  propose(context) {
    const call = methodCallOn(conflictOf(context)?.borrow ?? shortLivedBorrow(context));
    return (call ? calleesOf(context.trees, call) : []).flatMap((method) => {
      const slots = elidedIn(context.trees, field(method, "return_type"));
      return (slots.length > 0 ? lifetimesInScope(ownerOf(method)) : []).map((lifetime): Proposal => ({
        title: `Give the result of \`${nameOf(method)}\` the lifetime \`${lifetime}\``,
        cost: "the result no longer keeps `self` borrowed",
        price: "signature",
        edits: slots.map((slot) => writeLifetime(slot, lifetime)),
      }));
    });
  },
};
