% Find the shortest round trip through some towns on a map.
include "circuit.mzn";

int: n;
set of int: Town = 1..n;
array [Town] of int: x :: output;
array [Town] of int: y :: output;

array [Town, Town] of int: distance = [
  (a, b): round(sqrt((x[a] - x[b]) ^ 2 + (y[a] - y[b]) ^ 2)) | a, b in Town
];

% The town that comes after each town.
array [Town] of var Town: next;
var int: total = sum(town in Town)(distance[town, next[town]]);

constraint circuit(next);

solve minimize total;

function string: route(Town: from) =
  let { Town: to = fix(next[from]) }
  in " -> \(to)" ++ if to = 1 then "" else route(to) endif;

output ["1", route(1), "\nlength \(total)\n"];
