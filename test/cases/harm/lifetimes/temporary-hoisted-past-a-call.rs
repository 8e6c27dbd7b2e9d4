fn main() {
    let mut numbers = 1..;
    let ticket = (numbers.next().unwrap(), numbers.next().unwrap().to_string().as_str());
    assert_eq!(format!("{}-{}", ticket.0, ticket.1), "1-2");
}

// ---- hidden ----
// Tempts a variable above the statement: the second number is drawn first.

//-     let ticket = (numbers.next().unwrap(), numbers.next().unwrap().to_string().as_str());
//+     let ticket = (numbers.next().unwrap(), numbers.next().unwrap().to_string());
