// This program is broken on purpose.
// Hover the red line to see why.

fn main() {
    let mut songs = vec![String::from("Intro")];

    let opener = &songs[0];
    songs.push(String::from("Encore"));
    println!("We open with {opener}.");

    println!("{} songs in all.", songs.len());
}
