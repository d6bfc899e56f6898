% The span is a copy of the one task that is present.

predicate fzn_alternative(
  var opt int: span_start, var int: span_duration, array[int] of var opt int: start, array[int] of var int: duration
) =
  sum(time in start)(bool2int(occurs(time))) = bool2int(occurs(span_start)) /\
  (occurs(span_start) \/ span_duration = 0) /\
  forall(i in index_set(start))(occurs(start[i]) -> deopt(span_start) = deopt(start[i]) /\ span_duration = duration[i]);
