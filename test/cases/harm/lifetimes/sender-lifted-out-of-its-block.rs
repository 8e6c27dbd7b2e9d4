use std::sync::mpsc::{channel, Sender, TryRecvError};

fn main() {
    let (sender, receiver) = channel::<u8>();
    let label;
    {
        let producer: (String, Sender<u8>) = ("sensor".to_string(), sender);
        label = producer.0.as_str();
    }
    let state = receiver.try_recv();
    assert_eq!(label.len(), 6);
    assert_eq!(state, Err(TryRecvError::Disconnected));
}

// ---- hidden ----
// Tempts an outer declaration, which keeps the channel open.

//-         label = producer.0.as_str();
//+         label = producer.0.clone();
