% Another name for all_different_except_0.mzn.

include "all_different_except_0.mzn";
