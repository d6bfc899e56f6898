% Choose what to carry: the most value within a weight limit.

enum Item;
array [Item] of int: weight;
array [Item] of int: value;
int: capacity;

array [Item] of var bool: packed;
var int: load = sum(item in Item)(weight[item] * packed[item]);
var int: worth = sum(item in Item)(value[item] * packed[item]);

constraint load <= capacity;

solve maximize worth;

output [
  "pack \([item | item in Item where fix(packed[item])])\n",
  "worth \(worth), weight \(load) of \(capacity)\n",
];
