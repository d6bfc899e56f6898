% `z` is the intersection of the sets in `x`.

predicate fzn_array_set_intersect(array[int] of var set of int: x, var set of int: z) = z = array_intersect(x);
