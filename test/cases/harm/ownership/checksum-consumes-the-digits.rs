fn checksum(mut digits: Vec<u32>) -> u32 {
    digits.reverse();
    digits.iter().zip(1..).map(|(digit, weight)| digit * weight).sum()
}

fn main() {
    let mut number = vec![1, 2, 3];
    let check = checksum(number);
    number.push(check);
    assert_eq!(number, [1, 2, 3, 10]);
}

// ---- hidden ----
// Tempts `&mut`: the caller's digits are reversed.

//-     let check = checksum(number);
//+     let check = checksum(number.clone());
