% The FlatZinc builtins are always visible, so including them changes nothing.
