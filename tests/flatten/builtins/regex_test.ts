import { smallestAutomaton } from "../../../src/flatten/builtins/regex_automaton.ts";
import { parseRegex } from "../../../src/flatten/builtins/regex_syntax.ts";
import { assert } from "../../assert.ts";

const SYMBOLS = [0, 1, 2];
const automatonOf = (text) => smallestAutomaton(parseRegex(text), SYMBOLS);

function* words(length) {
  yield [];
  if (length > 0) { for (const rest of words(length - 1)) yield* SYMBOLS.map((symbol) => [symbol, ...rest]); }
}

Deno.test("the automaton of an expression accepts the words that JavaScript matches", () => {
  const expressions = ["0* 1+ 0*", "(0 | 1 2)* 2?", "(0*)* 1", "(0? 1?){2,3}", ".{2,} [^0 2]", "[0-1 2]{0} 1", "7 | 1"];
  for (const text of expressions) {
    const { next, accepting } = automatonOf(text), pattern = new RegExp(`^(${text.replaceAll(" ", "")})$`);
    for (const word of words(6)) {
      assert.equal(accepting[word.reduce((state, x) => next[state][x], 1)], pattern.test(word.join("")), text);
    }
  }
});

Deno.test("the automaton has no two states alike", () => {
  // Besides the rejecting state: one state for anything, and one for each memory of the last three symbols.
  assert.equal(automatonOf("(0* | 1 | 2 2?)*").next.length, 1 + 1);
  assert.equal(automatonOf(".* 1 . .").next.length, 1 + 2 ** 3);
});

Deno.test("an expression that matches nothing has a start that rejects", () => {
  assert.deepEqual(automatonOf("0 7"), { next: [[0, 0, 0], [0, 0, 0]], accepting: [false, false] });
});

Deno.test("a faulty expression is refused with what was expected", () => {
  const faults = {
    "(1 2": /its end where `\)` should be/,
    "1 | * 2": /`\*` where a symbol should be/,
    "1 2)": /`\)` where its end should be/,
    "1{3,2}": /\{3,2\} .* is empty/,
    "1 night": /`night` .* is not a member/,
    "((1{99}){99}){99}": /more than \d+ states/,
  };
  for (const [text, message] of Object.entries(faults)) {
    assert.throws(() => automatonOf(text), (fault) => message.test(fault.message), text);
  }
});
