/** `max_value` is the largest element of `xs`. */
predicate maximum(var $$E: max_value, array[$X] of var $$E: xs) = max_value = max(xs);

predicate maximum(var float: max_value, array[$X] of var float: xs) = max_value = max(xs);
