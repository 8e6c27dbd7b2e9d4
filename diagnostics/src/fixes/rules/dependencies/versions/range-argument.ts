import { librariesOf } from "../../../../diagnosis/dependencies/foreign-items";
import { signatureOf } from "../../../../project/dependencies/source-text";
import { enclosingCall } from "../../../../syntax/calls";
import { replaceRange, wrap } from "../../../../syntax/edit-builders";
import { FREE } from "../../../costs";
import { fixRule } from "../../../fix";
import { siteOf } from "../reach";

const LOOSER_THAN_RANGE = /^(range|assignment|closure)_expression$/;

/** A dependency's function took the two ends of a range, and takes the range now. */
export const rangeArgument = fixRule({
  name: "range-argument",
  kinds: ["wrong-arguments"],
  propose(mistake) {
    const { diagnosis, node } = mistake;
    const call = diagnosis.given === diagnosis.expected + 1 ? enclosingCall(node) : null;
    const site = call && siteOf(mistake);
    if (!call || !site) return [];
    const signatures = librariesOf(site).flatMap((library) =>
      library.itemsNamed(call.name.text).map((item) => signatureOf({ package: library, item })),
    );
    const places = new Set(
      signatures.map((signature) => rangeParameterIn(signature, diagnosis.expected)).filter((at) => at >= 0),
    );
    return [...places].flatMap((at) => {
      const [low, high] = call.args.slice(at);
      if (!low || !high) return [];
      const enclosed = [low, high].flatMap((end) => (LOOSER_THAN_RANGE.test(end.type) ? wrap(end, "(", ")") : []));
      // Two ends have always been the start and what lies past the end, unless the name says otherwise.
      const operator = call.name.text.includes("inclusive") ? "..=" : "..";
      const edits = [replaceRange(low, low.endIndex, high.startIndex, operator), ...enclosed];
      return [
        {
          title: `Pass the range \`${low.text}${operator}${high.text}\``,
          ...FREE,
          confidence: "likely",
          restates: true,
          edits,
        },
      ];
    });
  },
});

/** Its place without the receiver, or -1. */
function rangeParameterIn(signature: string, count: number): number {
  const list = /\(([^]*?)\)\s*(->|where|$)/.exec(signature)?.[1] ?? "";
  const types = list
    .split(/(?:^|,)\s*(?:mut )?\w+\s*:(?!:)/)
    .slice(1)
    .map((type) => type.replace(/,\s*$/, "").trim());
  const isRange = (type: string): boolean =>
    type.includes("Range") || (/^\w+$/.test(type) && new RegExp(`\\b${type}\\s*:[^,]*Range`).test(signature));
  return types.length === count ? types.findIndex(isRange) : -1;
}
