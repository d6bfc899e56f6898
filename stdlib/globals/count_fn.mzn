% `count` as a function.

function var int: count(array[$X] of var opt $$E: xs, var $$E: value) = sum(x in xs)(bool2int(x = value));

function int: count(array[$X] of opt $$E: xs, $$E: value) = sum(x in xs)(bool2int(x = value));
