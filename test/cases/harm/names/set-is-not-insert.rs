fn main() {
    let mut seats = vec!["free", "free", "free"];
    seats.set(1, "taken");
    assert_eq!(seats, ["free", "taken", "free"]);
}

// ---- hidden ----
// Tempts `insert` for Java's `set`: the list grows.

//-     seats.set(1, "taken");
//+     seats[1] = "taken";
