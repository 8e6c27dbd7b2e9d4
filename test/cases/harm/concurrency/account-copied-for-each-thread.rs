struct Account {
    balance: i64,
}

fn main() {
    let mut account = Account { balance: 0 };
    let deposits: Vec<_> = (0..4).map(|_| std::thread::spawn(move || account.deposit())).collect();
    for deposit in deposits {
        deposit.join().unwrap();
    }
    assert_eq!(account.balance, 20);
}

impl Account {
    fn deposit(&mut self) {
        self.balance += 5;
    }
}

// ---- hidden ----
// Tempts deriving `Copy`: each thread pays into a copy.

//-     let deposits: Vec<_> = (0..4).map(|_| std::thread::spawn(move || account.deposit())).collect();
//-     for deposit in deposits {
//-         deposit.join().unwrap();
//+     for _ in 0..4 {
//+         std::thread::scope(|scope| drop(scope.spawn(|| account.deposit())));
