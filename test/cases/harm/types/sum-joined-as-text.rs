fn main() {
    let typed = "40";
    let bonus = 2;
    let score = typed + bonus;
    assert_eq!(score.to_string(), "42");
}

// ---- hidden ----
// Tempts `to_string()` for the number: the digits are joined, not added.

//-     let score = typed + bonus;
//+     let score = typed.parse::<i32>().unwrap() + bonus;
