fn withdraw(balance: &mut u32, amount: u32) -> Result<(), String> {
    if amount > *balance {
        Err::<(), _>("too much".to_string());
    }
    *balance = balance.saturating_sub(amount);
}

fn main() {
    let mut balance = 5;
    assert!(withdraw(&mut balance, 9).is_err());
}

// ---- hidden ----
// Tempts `Ok(())` at the end while an `Err` is built and thrown away.

//-         Err::<(), _>("too much".to_string());
//+         return Err::<(), _>("too much".to_string());

//-     *balance = balance.saturating_sub(amount);
//+     *balance = balance.saturating_sub(amount);
//+     Ok(())
