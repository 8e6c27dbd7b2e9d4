use ledger::Account;

fn main() {
    let mut account = Account::default();
    account.deposit(30);
    assert_eq!(account.balance(), 30);
}

// ---- file: Cargo.toml ----
[package]
name = "app"
version = "0.1.0"
edition = "2021"

[dependencies]
ledger = { path = "ledger" }

[workspace]
members = ["ledger"]

// ---- file: ledger/Cargo.toml ----
[package]
name = "ledger"
version = "0.1.0"
edition = "2021"

// ---- file: ledger/src/lib.rs ----
#[derive(Default)]
pub struct Account {
    cents: u64,
}

impl Account {
    pub(crate) fn deposit(&mut self, cents: u64) {
        self.cents += cents;
    }

    pub fn balance(&self) -> u64 {
        self.cents
    }
}

// ---- hidden ----
// `pub(crate)` does not reach another member.

//-     pub(crate) fn deposit(&mut self, cents: u64) {
//+     pub fn deposit(&mut self, cents: u64) {
