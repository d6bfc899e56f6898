/** `min_value` is the smallest element of `xs`. */
predicate minimum(var float: min_value, array[$X] of var float: xs) = min_value = min(xs);

predicate minimum(var $$E: min_value, array[$X] of var $$E: xs) = min_value = min(xs);
