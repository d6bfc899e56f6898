% Another name for at_most1.mzn.

include "at_most1.mzn";
