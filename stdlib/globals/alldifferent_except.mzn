% Another name for all_different_except.mzn.

include "all_different_except.mzn";
