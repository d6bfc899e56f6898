// Literals: twice a variable's index, plus one if negated. Variable 0 is the constant true.

export type Literal = i32;

export const TRUE: Literal = 0;
export const FALSE: Literal = 1;
export const NO_LITERAL: Literal = -1;

@inline export function variableOf(literal: Literal): i32 {
  return literal >> 1;
}

@inline export function positive(variable: i32): Literal {
  return variable << 1;
}

@inline export function not(literal: Literal): Literal {
  return literal ^ 1;
}
