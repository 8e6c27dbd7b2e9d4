import { test } from "vitest";
import { needlessDereference } from "../../../../../diagnostics/src/fixes/rules/types/needless-dereference";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("removes a needless star", () =>
  expectChange(needlessDereference, `fn next(n: u8) -> u8 { «*→»n + 1 }`, { others: ["Make `n` a reference"] }));

test("prefers a reference when the star is written through", () =>
  expectChange(needlessDereference, `let mut v = [1]; for mut n in «→&mut »v { *n += 1; }`, {
    others: ["Remove the `*` before `n`"],
  }));

test("reads two stars as a power", () =>
  expectChange(needlessDereference, `fn square(n: u32) -> u32 { 1 + n« ** →.pow(»2«→)» }`));

test("implements Deref for a wrapper", () =>
  expectChange(
    needlessDereference,
    `struct Meters<T>(T);«→

impl<T> std::ops::Deref for Meters<T> {
    type Target = T;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}»
fn main() {
    let _: u8 = *Meters(1);
}`,
  ));

test("leaves a macro's body alone", () =>
  expectNoProposal(needlessDereference, `macro_rules! star { ($e:expr) => { *$e } } star!(1);`));
