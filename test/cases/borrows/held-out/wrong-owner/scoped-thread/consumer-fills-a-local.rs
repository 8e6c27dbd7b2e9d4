use std::sync::mpsc;
use std::thread;

fn main() {
    let mut received = Vec::new();
    let (sender, receiver) = mpsc::channel();
    let consumer = thread::spawn(|| {
        for message in receiver {
            received.push(message);
        }
    });
    for message in ["a", "b"] {
        sender.send(message).unwrap();
    }
    drop(sender);
    consumer.join().unwrap();
    assert_eq!(received, ["a", "b"]);
}

// ---- hidden ----
// One thread collects into a local vector while the caller sends.

//-     let consumer = thread::spawn(|| {
//-         for message in receiver {
//-             received.push(message);
//-         }
//+     thread::scope(|scope| {
//+         let consumer = scope.spawn(|| {
//+             for message in receiver {
//+                 received.push(message);
//+             }
//+         });
//+         for message in ["a", "b"] {
//+             sender.send(message).unwrap();
//+         }
//+         drop(sender);
//+         consumer.join().unwrap();

//-     for message in ["a", "b"] {
//-         sender.send(message).unwrap();
//-     }
//-     drop(sender);
//-     consumer.join().unwrap();
