fn deposit(balance: u32, amount: u32) {
    balance += amount;
}

fn main() {
    let mut balance = 10;
    deposit(balance, 5);
    assert_eq!(balance, 15);
}

// ---- hidden ----
// Tempts `mut balance`: the caller's balance stays as it was.

//- fn deposit(balance: u32, amount: u32) {
//-     balance += amount;
//+ fn deposit(balance: &mut u32, amount: u32) {
//+     *balance += amount;

//-     deposit(balance, 5);
//+     deposit(&mut balance, 5);
