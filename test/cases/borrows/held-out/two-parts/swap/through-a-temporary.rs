fn bubble_sort<T: PartialOrd>(items: &mut [T]) {
    for end in (1..items.len()).rev() {
        for at in 0..end {
            if items[at] > items[at + 1] {
                let held = items[at];
                items[at] = items[at + 1];
                items[at + 1] = held;
            }
        }
    }
}

#[derive(Debug, PartialEq, PartialOrd)]
struct Ticket(String);

#[test]
fn sorts_tickets() {
    let mut tickets = ["c", "a", "b"].map(|name| Ticket(name.into()));
    bubble_sort(&mut tickets);
    assert_eq!(tickets.map(|ticket| ticket.0), ["a", "b", "c"]);
}

// ---- hidden ----
// A generic sort swaps by moving elements out.

//-                 let held = items[at];
//-                 items[at] = items[at + 1];
//-                 items[at + 1] = held;
//+                 items.swap(at, at + 1);
