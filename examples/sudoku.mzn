% Fill a grid so that each row, column and box has every digit once.
include "all_different.mzn";

set of int: Digit = 1..9;

% 0 for an empty square.
array [Digit, Digit] of 0..9: clue;
array [Digit, Digit] of var Digit: grid;

constraint forall(row, column in Digit where clue[row, column] > 0)(
  grid[row, column] = clue[row, column]
);
constraint forall(i in Digit)(all_different(grid[i, ..]) /\ all_different(grid[.., i]));
constraint forall(top, left in {1, 4, 7})(all_different(grid[top..top + 2, left..left + 2]));

output [show2d(grid), "\n"];
