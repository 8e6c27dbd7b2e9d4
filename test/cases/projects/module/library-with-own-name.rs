use invoice::Invoice;

fn main() {
    assert_eq!(billing_core::total(&[Invoice { cents: 5 }, Invoice { cents: 6 }]), 11);
}

// ---- file: src/lib.rs ----
pub mod invoice;

pub fn total(invoices: &[invoice::Invoice]) -> u32 {
    invoices.iter().map(|invoice| invoice.cents).sum()
}

// ---- file: src/invoice.rs ----
pub struct Invoice {
    pub cents: u32,
}

// ---- file: Cargo.toml ----
[package]
name = "billing-cli"
version = "0.1.0"
edition = "2021"

[lib]
name = "billing_core"

// ---- hidden ----
// The library's name is not the package's.

//- use invoice::Invoice;
//+ use billing_core::invoice::Invoice;
