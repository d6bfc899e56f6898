include "fzn_span.mzn";

/**
 * The task with `span_start` and `span_duration` lasts from the first start to the last end of the tasks that are
 * present. If none is, it is absent too, and its duration is 0.
 */
predicate span(
  var opt int: span_start, var int: span_duration, array[$$E] of var opt int: start, array[$$E] of var int: duration
) =
  assert(index_set(start) = index_set(duration), "span: `start` and `duration` must have the same index set",
    fzn_span(span_start, span_duration, start, duration));
