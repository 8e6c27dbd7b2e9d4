struct Bill {
    food: u32,
    drinks: u32,
    tip: u32,
}

fn total(bill: Bill) -> u32 {
    let Bill { food, drinks } = bill;
    food + drinks
}

fn main() {
    assert_eq!(total(Bill { food: 20, drinks: 5, tip: 3 }), 28);
}

// ---- hidden ----
// Tempts `..`: the pattern was complete so that no charge could be forgotten.

//-     let Bill { food, drinks } = bill;
//-     food + drinks
//+     let Bill { food, drinks, tip } = bill;
//+     food + drinks + tip
