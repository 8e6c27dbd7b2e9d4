type Link = Option<Box<Timer>>;

#[derive(Debug)]
struct Timer {
    due: u64,
    later: Link,
}

fn schedule(queue: &mut Link, due: u64) {
    let mut place = queue;
    while let Some(timer) = place {
        if timer.due > due {
            break;
        }
        place = &mut timer.later;
    }
    let later = place.take();
    *place = Some(Box::new(Timer { due, later }));
}

fn main() {
    let mut queue = None;
    for due in [30, 10, 20] {
        schedule(&mut queue, due);
    }
    let mut order = vec![];
    while let Some(timer) = queue {
        order.push(timer.due);
        queue = timer.later;
    }
    assert_eq!(order, [10, 20, 30]);
}

// ---- hidden ----
// A `break` in the loop leaves the cursor borrowed.

//-     while let Some(timer) = place {
//-         if timer.due > due {
//-             break;
//-         }
//-         place = &mut timer.later;
//+     while place.as_ref().is_some_and(|timer| timer.due <= due) {
//+         place = &mut place.as_mut().unwrap().later;
