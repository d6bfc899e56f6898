% Split golfers into groups each week, so that no two of them play together twice.
include "partition_set.mzn";

int: weeks;
int: groups;
int: size;
set of int: Week = 1..weeks;
set of int: Group = 1..groups;
set of int: Golfer = 1..groups * size;

array [Week, Group] of var set of Golfer: players;

constraint forall(week in Week, group in Group)(card(players[week, group]) = size);
constraint forall(week in Week)(partition_set(players[week, ..], Golfer));
constraint forall(earlier, later in Week where earlier < later, a, b in Group)(
  card(players[earlier, a] intersect players[later, b]) <= 1
);

% Golfers can be renamed, so the first week may as well be in order.
constraint symmetry_breaking_constraint(
  forall(group in Group)(players[1, group] = (group - 1) * size + 1..group * size)
);

function string: names(var set of Golfer: group) = show([golfer | golfer in fix(group)]);

output [
  "week \(week): " ++ join("  ", [names(players[week, group]) | group in Group]) ++ "\n"
  | week in Week
];
