fn mean(values: &[i32]) -> i32 {
    values.iter().sum::<i32>() / values.len() as i32
}

fn main() {
    let average: f64 = mean(&[1, 2]);
    assert_eq!(average, 1.5);
}

// ---- hidden ----
// Tempts a conversion of the result, which has already lost its fraction.

//- fn mean(values: &[i32]) -> i32 {
//-     values.iter().sum::<i32>() / values.len() as i32
//+ fn mean(values: &[i32]) -> f64 {
//+     values.iter().sum::<i32>() as f64 / values.len() as f64
