% `among` as a function.

function var int: among(array[$X] of var $$E: xs, set of $$E: values) = sum(x in xs)(bool2int(x in values));

function int: among(array[$X] of $$E: xs, set of $$E: values) = sum(x in xs)(bool2int(x in values));
