% Native: the nodes are numbered from `first`, and with `allows_loops` a node may stay off the tour.

predicate spelter_circuit(array[int] of var int: xs, int: first, bool: allows_loops);
