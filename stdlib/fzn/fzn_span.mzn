% Each task that is present lies within the span, and some task touches each end of it.

predicate fzn_span(
  var opt int: span_start, var int: span_duration, array[int] of var opt int: start, array[int] of var int: duration
) =
  let {
    set of int: tasks = index_set(start);
    var int: first = deopt(span_start);
    var int: last = first + span_duration;
  } in
    forall(i in tasks)(
      occurs(start[i]) -> occurs(span_start) /\ first <= deopt(start[i]) /\ deopt(start[i]) + duration[i] <= last
    ) /\
    (occurs(span_start) \/ span_duration = 0) /\
    (absent(span_start) \/ exists(i in tasks)(occurs(start[i]) /\ deopt(start[i]) <= first)) /\
    (absent(span_start) \/ exists(i in tasks)(occurs(start[i]) /\ deopt(start[i]) + duration[i] >= last));
