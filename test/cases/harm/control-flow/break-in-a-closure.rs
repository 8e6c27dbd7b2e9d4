fn main() {
    let mut taken = Vec::new();
    for n in [1, 2, -1, 3] {
        let mut keep = |n: i32| {
            if n < 0 {
                break;
            }
            taken.push(n);
        };
        keep(n);
    }
    assert_eq!(taken, [1, 2]);
}

// ---- hidden ----
// Tempts `return`, which leaves the closure while the loop goes on.

//-         let mut keep = |n: i32| {
//-             if n < 0 {
//-                 break;
//-             }
//-             taken.push(n);
//-         };
//-         keep(n);
//+         if n < 0 {
//+             break;
//+         }
//+         taken.push(n);
