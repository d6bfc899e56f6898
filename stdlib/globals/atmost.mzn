% Another name for at_most.mzn.

include "at_most.mzn";
