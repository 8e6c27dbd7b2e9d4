import { parseType } from "../../../syntax/type";
import type { Recogniser, Wrapper } from "../change";

/** A function became async, fallible or optional, or stopped being so. */
export const resultChanges: Recogniser = (pair, { isSameType }) => {
  const { was, now } = pair;
  if (!["function", "constant", "type"].includes(now.kind)) return [];
  const [before, after] = [was.type || "()", now.type || "()"];
  if (isSameType(before, after))
    return was.isAsync === now.isAsync ? [] : [{ kind: "result", ...pair, from: "none", to: "none" }];
  const readings = readingsOf(before).flatMap((from) => readingsOf(after).map((to) => ({ from, to })));
  const found = readings.find(({ from, to }) => from.wrapper !== to.wrapper && isSameType(from.value, to.value));
  if (!found || now.kind !== "function") return [{ kind: "retyped", ...pair }];
  return [{ kind: "result", ...pair, from: found.from.wrapper, to: found.to.wrapper }];
};

/** The type as it stands, and as a wrapper around a value. */
function readingsOf(text: string): { wrapper: Wrapper; value: string }[] {
  const { name, parts } = parseType(text);
  const value = parts.find(({ form }) => form !== "lifetime")?.text ?? "()";
  const plain = { wrapper: "none", value: text } as const;
  if (name === "Option") return [plain, { wrapper: "Option", value }];
  return /Result$|^Fallible$/.test(name) ? [plain, { wrapper: "Result", value }] : [plain];
}
