import type { Proposal } from "../../fix";

export const UNFINISHED: Pick<Proposal, "price" | "cost" | "scaffold"> = {
  price: "behaviour",
  cost: "panics until you fill it in",
  scaffold: true,
};
