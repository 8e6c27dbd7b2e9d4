#[derive(Debug, PartialEq, Clone)]
struct Card(String);

struct Deck {
    cards: Vec<Card>,
}

impl IntoIterator for Deck {
    type Item = Card;
    type IntoIter = Box<dyn Iterator<Item = Card>>;
    fn into_iter(self) -> Self::IntoIter {
        Box::new(self.cards.iter().rev().cloned())
    }
}

fn main() {
    let deck = Deck { cards: vec![Card("ace".into()), Card("two".into())] };
    let dealt: Vec<String> = deck.into_iter().map(|card| card.0).collect();
    assert_eq!(dealt, ["two", "ace"]);
}

// ---- hidden ----
// `into_iter` takes the deck by value and then only borrows its cards.

//-         Box::new(self.cards.iter().rev().cloned())
//+         Box::new(self.cards.into_iter().rev())
