% Another name for at_least.mzn.

include "at_least.mzn";
