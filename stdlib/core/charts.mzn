% Pictures of solutions, drawn in text.

/** `x` as a grid with a block for each true element. Column numbers are written downwards. */
function string: show_array2d_bool(array [int, int] of var bool: x) =
  if length(x) = 0 then ""
  else
    let {
      set of int: rows = index_set_1of2(x);
      set of int: columns = index_set_2of2(x);
      int: margin = max(i in rows)(string_length(show(i)));
      int: digits = max(j in columns)(string_length(show(j)));
    } in
    concat(place in reverse([pow(10, d) | d in 0..digits - 1]))(
      format_justify_string(margin + 1, "") ++
      concat(j in columns)(if abs(j) >= place \/ place = 1 then show(abs(j) div place mod 10) else " " endif) ++ "\n"
    ) ++
    concat(i in rows)(
      show_int(margin, i) ++ " " ++ concat(j in columns)(if fix(x[i, j]) then "█" else " " endif) ++ "\n"
    )
  endif;

/** A bar for each task, 80 columns wide and in order of `start`. The bars are labelled by `name`, or else by index. */
function string: show_gantt(array [$$T] of var int: start, array [$$T] of var int: dur) =
  show_gantt(start, dur, [task: show(task) | task in index_set(start)]);
function string: show_gantt(array [$$T] of var int: start, array [$$T] of var int: dur, array [$$T] of string: name) =
  if length(start) = 0 then ""
  else
    let {
      any: from = fix(start);
      any: to = [task: from[task] + fix(dur[task]) | task in index_set(start)];
      int: origin = min(from);
      int: span = max(max(to) - origin, 1);
      int: margin = max(text in name)(string_length(text));
      string: indent = format_justify_string(margin + 1, "");
      string: times = indent ++ concat(tick in 0..7)(show_int(-10, origin + span * tick div 8)) ++ show(max(to));
      string: rule = indent ++ concat(column in 1..80)("•");
    } in
    join("\n", [times, rule] ++ [
      format_justify_string(margin, name[task]) ++ format_justify_string(left + 1, "") ++
      concat(column in left..max(right - 1, left))("█") ++ " \(from[task]) - \(to[task])"
      | task in arg_sort(from), left = (from[task] - origin) * 80 div span, right = (to[task] - origin) * 80 div span
    ] ++ [rule, times])
  endif;
