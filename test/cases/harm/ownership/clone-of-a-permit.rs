use std::cell::Cell;

struct Permit<'a> {
    free: &'a Cell<u32>,
}

impl Drop for Permit<'_> {
    fn drop(&mut self) {
        self.free.set(self.free.get() + 1);
    }
}

fn main() {
    let free = Cell::new(0);
    {
        let permit = Permit { free: &free };
        let reading = vec![permit];
        let writing = vec![permit];
        assert_eq!(reading.len() + writing.len(), 2);
    }
    assert_eq!(free.get(), 1);
}

// ---- hidden ----
// Tempts `Clone` for a type with `Drop`: the permit is given back twice.

//-         let reading = vec![permit];
//-         let writing = vec![permit];
//+         let reading = vec![&permit];
//+         let writing = vec![&permit];
