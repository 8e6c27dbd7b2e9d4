import { expect, test } from "vitest";
import { distinctItems } from "../../../../diagnostics/src/project/dependencies/exports";
import { documentationOf, signatureOf } from "../../../../diagnostics/src/project/dependencies/source-text";
import { indexOf } from "../../../support/packages";

const { dependencies, dependency } = indexOf({
  shop: {
    manifest: `[dependencies]\nshop_derive = "1"\n[features]\nextra = []`,
    code: `pub mod prelude { pub use crate::cart::ext::Total; }
pub use shop_derive::*;
#[doc(hidden)] pub mod __private { pub use crate::cart::Cart; }
pub mod cart {
    pub struct Cart;
    pub(crate) struct Secret;
    pub mod ext {
        /// Adds up.
        ///
        /// See \`Cart\`.
        #[must_use]
        pub trait Total { fn total<T: Default>(&self, tax: u8) -> T { todo!() } }
    }
}
#[cfg(feature = "extra")] pub struct Cart;
mod macros { #[macro_export] macro_rules! cart { () => {} } }`,
  },
  shop_derive: { code: `#[proc_macro_derive(Total, attributes(price, tax))] pub fn derive(input: T) -> T { input }` },
});

const pathsTo = (name: string) =>
  distinctItems(dependencies.exports.named(dependency, name)).map(
    ({ path, item }) => `${item.kind} ${path.join("::")}`,
  );

test("gives each item its best path: available, documented, outside the prelude, short", () => {
  expect(pathsTo("Cart")).toEqual(["type shop::cart::Cart", "type shop::Cart"]);
  expect(pathsTo("Total")).toEqual(["derive shop::Total", "trait shop::cart::ext::Total"]);
  expect(pathsTo("cart")).toEqual(["module shop::cart", "macro shop::cart"]);
  expect(pathsTo("Secret")).toEqual([]);
});

test("finds a trait by its method, and reads the rest from the source", () => {
  const traits = dependencies.exports.traitsWith(dependency, "total");
  expect(traits.map(({ path }) => path.join("::"))).toEqual(["shop::cart::ext::Total", "shop::prelude::Total"]);
  expect(documentationOf(traits[0]!)).toBe("Adds up.\n\nSee `Cart`.");
  const { package: library } = traits[0]!;
  expect(signatureOf({ package: library, item: library.itemsNamed("total")[0]! })).toBe(
    "total<T: Default>(&self, tax: u8) -> T",
  );
});

test("knows a derive's helper attributes", () =>
  expect(dependencies.exports.named(dependency, "Total")[0]?.item.words).toEqual(["price", "tax"]));
