fn main() {
    let average: f64 = 3.5;
    let scores: [i32; 3] = [3, 4, 2];
    let mut below = 0;
    for score in scores {
        if average > score {
            below += 1;
        }
    }
    let limit: i32 = 3;
    let is_over = limit < average;
    let whole: i32 = average;
    assert_eq!((below, is_over, whole), (2, true, 4));
}

// ---- hidden ----
// Tempts a cast of the float in a comparison.

//-         if average > score {
//+         if average > f64::from(score) {

//-     let is_over = limit < average;
//-     let whole: i32 = average;
//+     let is_over = f64::from(limit) < average;
//+     let whole: i32 = average.round() as i32;
