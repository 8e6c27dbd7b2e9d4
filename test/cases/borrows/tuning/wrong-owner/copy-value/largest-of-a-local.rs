fn longest_gap(times: &[u32]) -> Option<&u32> {
    let gaps: Vec<u32> = times.windows(2).map(|pair| pair[1] - pair[0]).collect();
    gaps.iter().max()
}

fn main() {
    let times = [1, 4, 12, 13];
    let report = match longest_gap(&times) {
        Some(gap) => format!("{gap} s"),
        None => "none".to_string(),
    };
    assert_eq!(report, "8 s");
    assert!(longest_gap(&[]).is_none());
}

// ---- hidden ----
// The function returns a reference to a number in a local vector.

//- fn longest_gap(times: &[u32]) -> Option<&u32> {
//+ fn longest_gap(times: &[u32]) -> Option<u32> {

//-     gaps.iter().max()
//+     gaps.iter().max().copied()
