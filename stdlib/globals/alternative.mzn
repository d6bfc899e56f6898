include "fzn_alternative.mzn";

% Models count on this file to bring these too.
include "span.mzn";

/** As `span`, and at most one of the tasks is present. */
predicate alternative(
  var opt int: span_start, var int: span_duration, array[int] of var opt int: start, array[int] of var int: duration
) =
  assert(index_set(start) = index_set(duration), "alternative: `start` and `duration` must have the same index set",
    fzn_alternative(span_start, span_duration, start, duration));
