import type { Proposal } from "./fix";

export type Cost = Pick<Proposal, "price" | "cost">;

export const FREE: Cost = { price: "free", cost: "no cost at run time" };
export const ALLOCATES: Cost = { price: "conversion", cost: "allocates a copy" };
export const BOXES: Cost = { price: "conversion", cost: "puts the value on the heap" };
export const COPIES: Cost = { price: "copy", cost: "copies the value" };
export const CHANGES_SIGNATURE: Cost = { price: "signature", cost: "callers see the new signature" };
export const CHANGES_DECLARATION: Cost = { price: "signature", cost: "changes the declaration" };
export const DROPS_ERROR: Cost = { price: "behaviour", cost: "drops the error" };
export const UNFINISHED: Cost & { scaffold: true } = {
  price: "behaviour",
  cost: "panics until you fill it in",
  scaffold: true,
};
