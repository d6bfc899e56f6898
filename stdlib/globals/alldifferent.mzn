% Another name for all_different.mzn.

include "all_different.mzn";
