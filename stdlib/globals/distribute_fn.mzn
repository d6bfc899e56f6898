% `distribute` as a function.

% Models count on this file to bring these too.
include "distribute.mzn";

function array[$X] of var int: distribute(array[$X] of var $$E: cover, array[$Y] of var $$E: xs) =
  arrayXd(cover, [sum(x in xs)(bool2int(x = value)) | value in cover]);
