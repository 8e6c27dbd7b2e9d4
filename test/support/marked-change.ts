import type { FixRule } from "../../diagnostics/src/fixes/fix";
import { expectFix, expectSilent } from "./expect-fix";

export const MARK = /«([^→]*)→([^»]*)»/g;

/** Statements become the body of `main`; anything with a function or another item at its start is a crate. */
function program(code: string) {
  return /^(fn|pub|struct|enum|trait|impl|mod|use|const|static|async|type|unsafe|#|\/)/.test(
    code.replace(/^«[^→]*→/, ""),
  )
    ? code
    : `fn main() { ${code} }`;
}

/** The rule's best fix turns each `«old→new»` from the one into the other, and changes nothing else. */
export function expectChange(
  rule: FixRule,
  code: string,
  options: { others?: string[]; title?: string; scaffold?: boolean; doubt?: RegExp } = {},
) {
  const whole = program(code);
  return expectFix({ rule, before: whole.replace(MARK, "$1"), after: whole.replace(MARK, "$2"), ...options });
}

export function expectNoProposal(rule: FixRule, code: string) {
  return expectSilent({ rule, before: program(code) });
}
