use std::collections::HashMap;

struct Account {
    balance: i64,
}

#[derive(Default)]
struct Bank {
    accounts: HashMap<String, Account>,
}

impl Bank {
    fn account(&mut self, owner: &str) -> &mut Account {
        if let Some(account) = self.accounts.get_mut(owner) {
            account
        } else {
            self.accounts.entry(owner.to_string()).or_insert(Account { balance: 10 })
        }
    }
}

#[test]
fn the_bonus_is_paid_once() {
    let mut bank = Bank::default();
    bank.account("ann").balance += 5;
    bank.account("ann").balance -= 1;
    assert_eq!(bank.accounts["ann"].balance, 14);
}

// ---- hidden ----
// `if let … else` returns the account or opens one.

//-         if let Some(account) = self.accounts.get_mut(owner) {
//-             account
//-         } else {
//-             self.accounts.entry(owner.to_string()).or_insert(Account { balance: 10 })
//-         }
//+         self.accounts.entry(owner.to_string()).or_insert(Account { balance: 10 })
