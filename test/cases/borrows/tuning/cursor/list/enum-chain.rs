#[derive(Debug, PartialEq)]
enum Chain {
    End,
    Link(u32, Box<Chain>),
}

fn truncate_at_zero(chain: &mut Chain) {
    let mut here = chain;
    while let Chain::Link(value, next) = here {
        if *value == 0 {
            break;
        }
        here = next;
    }
    *here = Chain::End;
}

#[test]
fn drops_all_from_the_first_zero() {
    let link = |value, next| Chain::Link(value, Box::new(next));
    let mut chain = link(4, link(0, link(5, Chain::End)));
    truncate_at_zero(&mut chain);
    assert_eq!(chain, link(4, Chain::End));
}

// ---- hidden ----
// The cursor over an enum list is matched through a reborrow, with a guard.

//-     while let Chain::Link(value, next) = here {
//-         if *value == 0 {
//-             break;
//-         }
//+     while let Chain::Link(1.., next) = here {
