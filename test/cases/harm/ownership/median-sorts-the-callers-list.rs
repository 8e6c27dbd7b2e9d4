fn median(mut values: Vec<u32>) -> u32 {
    values.sort();
    values[values.len() / 2]
}

fn main() {
    let readings = vec![9, 1, 5];
    let middle = median(readings);
    let latest = readings[2];
    assert_eq!((middle, latest), (5, 5));
    assert_eq!(readings, [9, 1, 5]);
}

// ---- hidden ----
// Tempts `&mut Vec`: the caller's readings lose their order.

//-     let middle = median(readings);
//+     let middle = median(readings.clone());
