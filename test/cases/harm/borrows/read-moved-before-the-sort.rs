fn main() {
    let mut times = vec![30, 10, 20];
    let podium = &times[..2];
    times.sort();
    let winner = podium[0];
    assert_eq!(winner, 10);
}

// ---- hidden ----
// Tempts a copy or a change of order: the view was meant to show the sorted list.

//-     let mut times = vec![30, 10, 20];
//+     let mut times = vec![30, 10, 20];
//+     times.sort();

//-     let podium = &times[..2];
//-     times.sort();
//+     let podium = &times[..2];
