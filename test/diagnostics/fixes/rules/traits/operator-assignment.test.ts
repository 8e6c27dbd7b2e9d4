import { test } from "vitest";
import { operatorAssignment } from "../../../../../diagnostics/src/fixes/rules/traits/operator-assignment";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("uses the plain operator", () =>
  expectChange(
    operatorAssignment,
    `struct N; impl std::ops::Sub for N { type Output = N; fn sub(self, _: N) -> N { N } } fn f(mut n: N) { n «-=→= n -» «→(»N - N«→)»; }`,
  ));

test("would evaluate an index twice", () =>
  expectNoProposal(operatorAssignment, `struct N; fn f(mut v: Vec<N>, i: fn() -> usize) { v[i()] += N; }`));
