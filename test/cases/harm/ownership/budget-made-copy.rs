struct Budget(u32);

struct Team {
    budget: Budget,
}

impl Team {
    fn spend(&mut self, amount: u32) -> bool {
        let fits = amount <= self.budget.0;
        if fits {
            self.budget.0 -= amount;
        }
        fits
    }
}

fn main() {
    let budget = Budget(10);
    let first = Team { budget }.spend(8);
    let second = Team { budget }.spend(8);
    assert_eq!((first, second), (true, false));
}

// ---- hidden ----
// Tempts `Copy` for the budget: each department spends all of it.

//- struct Team {
//-     budget: Budget,
//+ struct Team<'a> {
//+     budget: &'a mut Budget,

//- impl Team {
//+ impl Team<'_> {

//-     let budget = Budget(10);
//-     let first = Team { budget }.spend(8);
//-     let second = Team { budget }.spend(8);
//+     let mut budget = Budget(10);
//+     let first = Team { budget: &mut budget }.spend(8);
//+     let second = Team { budget: &mut budget }.spend(8);
