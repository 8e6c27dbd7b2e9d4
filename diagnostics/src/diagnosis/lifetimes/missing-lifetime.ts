import { errorCodes, type Reader } from "../reader";

/** A lifetime is left out where it cannot be inferred. */
export interface MissingLifetime {
  kind: "missing-lifetime";
  /** `object` is the bound of a trait object. */
  of: "type" | "object";
}

export const missingLifetime: Reader<MissingLifetime> = {
  codes: [...errorCodes("106 227 228 637 726 803"), null],
  read({ code, message }) {
    if (
      code === null &&
      !/^(missing lifetime in|in the trait) associated type|^associated type .+ is declared without lifetime/.test(
        message,
      )
    )
      return undefined;
    return { kind: "missing-lifetime", of: code === "E0227" || code === "E0228" ? "object" : "type" };
  },
};
