struct Player {
    hand: Vec<u8>,
    discarded: Vec<u8>,
}

fn discard_high(players: &mut Vec<Player>, turn: usize) {
    let hand = &mut players[turn].hand;
    let pile = &mut players[turn].discarded;
    while hand.last().is_some_and(|card| *card > 9) {
        pile.extend(hand.pop());
    }
}

#[test]
fn moves_cards_to_the_pile() {
    let mut players = vec![Player { hand: vec![2, 10, 12], discarded: vec![] }];
    discard_high(&mut players, 0);
    assert_eq!(players[0].hand, [2]);
    assert_eq!(players[0].discarded, [12, 10]);
}

// ---- hidden ----
// Two fields of one element are reached by indexing twice.

//-     let hand = &mut players[turn].hand;
//-     let pile = &mut players[turn].discarded;
//+     let Player { hand, discarded: pile } = &mut players[turn];
