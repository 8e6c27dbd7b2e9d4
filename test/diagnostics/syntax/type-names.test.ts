import { expect, test } from "vitest";
import { parseType } from "../../../diagnostics/src/syntax/type";
import { drawnTogether } from "../../../diagnostics/src/syntax/type-names";

test.each([
  ["std::rc::Rc<shop::Order> | T::Item", "Rc<Order> | T::Item"],
  ["Vec<a::Id> | b::Id | Id", "Vec<a::Id> | b::Id | Id"],
  ["std::fmt::Display | Display", "Display | Display"],
  ["std::io::Write | std::fmt::Write", "std::io::Write | std::fmt::Write"],
  ["anyhow::Error | std::convert::From<std::io::Error>", "anyhow::Error | From<std::io::Error>"],
  ["rayon::slice::IterMut<'_, u8>", "rayon::slice::IterMut<'_, u8>"],
  ["Map<I, {closure@src/main.rs:1:2: 1:4}>", "Map<I, {closure}>"],
])("draws %s", (printed, drawn) => {
  const types = printed.split(" | ").map(parseType);
  expect(types.map(drawnTogether(types)).join(" | ")).toBe(drawn);
});
