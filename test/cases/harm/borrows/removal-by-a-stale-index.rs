fn main() {
    let mut numbers = vec![0, 0, 5, 7];
    let mut index = 0;
    for number in &numbers {
        if *number == 0 {
            numbers.remove(index);
        }
        index += 1;
    }
    assert_eq!(numbers, [5, 7]);
}

// ---- hidden ----
// Tempts a loop over a copy: after one removal the index is off.

//-     let mut index = 0;
//-     for number in &numbers {
//-         if *number == 0 {
//-             numbers.remove(index);
//-         }
//-         index += 1;
//-     }
//+     numbers.retain(|number| *number != 0);
