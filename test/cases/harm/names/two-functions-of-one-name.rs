mod land {
    pub fn to_metres(miles: u32) -> u32 {
        miles * 1609
    }
}

mod nautical {
    pub fn to_metres(miles: u32) -> u32 {
        miles * 1852
    }
}

fn main() {
    let nautical_miles = 2;
    let sailed = to_metres(nautical_miles);
    assert_eq!(sailed, 3704);
}

// ---- hidden ----
// Tempts an import from the wrong one of two modules.

//- mod land {
//+ use nautical::to_metres;
//+
//+ mod land {
