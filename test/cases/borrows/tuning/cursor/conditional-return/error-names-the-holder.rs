use std::collections::BTreeMap;

struct Seats {
    holders: BTreeMap<u8, String>,
}

impl Seats {
    fn book(&mut self, seat: u8, name: &str) -> Result<(), &str> {
        match self.holders.get(&seat) {
            Some(holder) => Err(holder),
            None => {
                self.holders.insert(seat, name.to_string());
                Ok(())
            }
        }
    }
}

fn main() {
    let mut seats = Seats { holders: BTreeMap::new() };
    assert_eq!(seats.book(4, "ann"), Ok(()));
    assert_eq!(seats.book(4, "bo"), Err("ann"));
    assert_eq!(seats.holders[&4], "ann");
}

// ---- hidden ----
// The error borrows the present holder, and the other path books the seat.

//-         match self.holders.get(&seat) {
//-             Some(holder) => Err(holder),
//-             None => {
//-                 self.holders.insert(seat, name.to_string());
//-                 Ok(())
//-             }
//+         if self.holders.contains_key(&seat) {
//+             return Err(&self.holders[&seat]);

//-         }
//+         }
//+         self.holders.insert(seat, name.to_string());
//+         Ok(())
