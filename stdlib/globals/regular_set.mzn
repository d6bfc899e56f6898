% Another name for regular.mzn.

include "regular.mzn";
