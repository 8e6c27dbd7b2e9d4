// This program is right, and Cargo.toml is not.
// Hover the red line to see why.

fn main() {
    let mut songs = ["Intro", "Ballad", "Anthem", "Encore"];
    mixer::shuffle::riffle(&mut songs);
    println!("{}", songs.join(", "));
}
