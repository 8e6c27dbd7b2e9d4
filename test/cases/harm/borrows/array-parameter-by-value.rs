type Board = [[char; 2]; 2];

fn place(board: Board, row: usize, column: usize) -> bool {
    let was_free = board[row][column] == ' ';
    board[row][column] = 'x';
    was_free
}

fn main() {
    let mut board = [[' '; 2]; 2];
    let was_free = place(board, 0, 1);
    assert!(was_free);
    assert_eq!(board[0][1], 'x');
}

// ---- hidden ----
// Tempts `mut board`: the caller's board stays empty.

//- fn place(board: Board, row: usize, column: usize) -> bool {
//+ fn place(board: &mut Board, row: usize, column: usize) -> bool {

//-     let was_free = place(board, 0, 1);
//+     let was_free = place(&mut board, 0, 1);
