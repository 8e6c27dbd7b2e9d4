#[derive(Debug, PartialEq)]
struct Tank {
    litres: u32,
}

fn level_ends(tanks: &mut [Tank]) {
    if let (Some(first), Some(last)) = (tanks.first_mut(), tanks.last_mut()) {
        let total = first.litres + last.litres;
        first.litres = total / 2;
        last.litres = total - first.litres;
    }
}

fn main() {
    let mut tanks = [9, 1, 2].map(|litres| Tank { litres });
    level_ends(&mut tanks);
    assert_eq!(tanks.map(|tank| tank.litres), [5, 1, 6]);
    level_ends(&mut []);
}

// ---- hidden ----
// Both ends of a slice are borrowed by two calls.

//-     if let (Some(first), Some(last)) = (tanks.first_mut(), tanks.last_mut()) {
//+     if let [first, .., last] = tanks {
