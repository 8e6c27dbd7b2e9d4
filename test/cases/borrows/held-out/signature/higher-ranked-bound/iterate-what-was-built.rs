use std::collections::BTreeSet;

fn total_of<'c, C>(numbers: &[u32]) -> u32
where
    C: FromIterator<u32> + 'c,
    &'c C: IntoIterator<Item = &'c u32>,
{
    let collection: C = numbers.iter().copied().collect();
    let mut total = 0;
    for number in &collection {
        total += number;
    }
    total
}

fn main() {
    assert_eq!(total_of::<Vec<u32>>(&[2, 2, 3]), 7);
    assert_eq!(total_of::<BTreeSet<u32>>(&[2, 2, 3]), 5);
}

// ---- hidden ----
// `&'c C: IntoIterator` is asked of a collection that the function makes itself.

//- fn total_of<'c, C>(numbers: &[u32]) -> u32
//+ fn total_of<C>(numbers: &[u32]) -> u32

//-     C: FromIterator<u32> + 'c,
//-     &'c C: IntoIterator<Item = &'c u32>,
//+     C: FromIterator<u32>,
//+     for<'c> &'c C: IntoIterator<Item = &'c u32>,
