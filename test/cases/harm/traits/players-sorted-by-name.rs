#[derive(Debug, PartialEq, Eq)]
struct Player {
    name: &'static str,
    score: u32,
}

fn main() {
    let mut by_score = vec![Player { name: "ann", score: 9 }, Player { name: "bo", score: 2 }];
    by_score.sort();
    assert_eq!(by_score[0].name, "bo");
}

// ---- hidden ----
// Tempts a derived order, in which the name comes before the score.

//-     by_score.sort();
//+     by_score.sort_by_key(|player| player.score);
