% The output functions are always visible, so including them changes nothing.
