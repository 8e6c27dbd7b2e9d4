const HITS: u32 = 0;

fn count(hits: &mut u32) -> u32 {
    *hits += 1;
    *hits
}

fn main() {
    count(&HITS);
    let total = count(&HITS);
    assert_eq!(total, 2);
}

// ---- hidden ----
// Tempts `&mut HITS`, which borrows a fresh copy of the constant.

//- const HITS: u32 = 0;
//-

//-     count(&HITS);
//-     let total = count(&HITS);
//+     let mut hits = 0;
//+     count(&mut hits);
//+     let total = count(&mut hits);
