import fc from "fast-check";

/** Types as the compiler prints them. */
export const { printedType } = fc.letrec<{ printedType: string }>((tie) => ({
  printedType: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom("u8", "String", "str", "()", "T"),
    fc
      .tuple(fc.constantFrom("Vec<$>", "Option<$>", "&$", "&mut $", "[$; 4]", "[$]"), tie("printedType"))
      .map(([form, a]) => form.replace("$", () => a)),
    fc
      .tuple(tie("printedType"), tie("printedType"), fc.nat(2))
      .map(([a, b, form]) => [`HashMap<${a}, ${b}>`, `(${a}, ${b})`, `fn(${a}) -> ${b}`][form]!),
  ),
}));

/** The marks of types, in any order. */
export const anyText = fc.string({
  unit: fc.constantFrom(..."<>()[]{}&'_a:,; ", " -> ", " + ", "mut ", "dyn ", "for<", "fn"),
});
