% Models include this file for solvers without set variables. Spelter's have them, so it changes nothing.
