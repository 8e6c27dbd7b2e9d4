use std::collections::HashMap;

fn transfer(balances: &mut HashMap<String, u32>, from: &str, to: &str, amount: u32) -> Option<()> {
    let payer = balances.get_mut(from)?;
    let payee = balances.get_mut(to)?;
    *payer = payer.checked_sub(amount)?;
    *payee += amount;
    Some(())
}

fn main() {
    let mut balances = HashMap::from([("ann".to_string(), 10), ("bo".to_string(), 0)]);
    assert_eq!(transfer(&mut balances, "ann", "bo", 4), Some(()));
    assert_eq!(transfer(&mut balances, "ann", "nobody", 4), None);
    assert_eq!((balances["ann"], balances["bo"]), (6, 4));
}

// ---- hidden ----
// Two values of one map are borrowed mutably.

//-     let payer = balances.get_mut(from)?;
//-     let payee = balances.get_mut(to)?;
//+     let [payer, payee] = balances.get_disjoint_mut([from, to]);
//+     let (payer, payee) = (payer?, payee?);
