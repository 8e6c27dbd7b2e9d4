struct Slot(bool, usize);

fn first_free(slots: &[Slot]) -> Option<usize> {
    for slot in slots {
        if slot.1 {
            return Some(slot.0);
        }
    }
    None
}

fn main() {
    let slots = [Slot(false, 7), Slot(true, 9)];
    assert_eq!(first_free(&slots), Some(9));
}

// ---- hidden ----
// Tempts `slot.1 != 0` and `usize::from(slot.0)`: each reads the other field.

//-         if slot.1 {
//-             return Some(slot.0);
//+         if slot.0 {
//+             return Some(slot.1);
