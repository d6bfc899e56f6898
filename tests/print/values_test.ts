import { assert } from "../assert.ts";
import { outputOf, spelter } from "../cli/harness.ts";

const ENUMS = "enum C = {R, G, Blue}; enum D = F(C) ++ {Z} ++ H(3..4); enum A = anon_enum(3); enum Q = {'a b', 'if'};";

/** Each case is a string expression and its value. */
async function assertTexts(cases) {
  const output = await outputOf(`${ENUMS} output [${cases.map(([expression]) => `${expression}, "#"`).join(", ")}];`);
  assert.deepEqual(output.split("#").slice(0, -1), cases.map(([, text]) => text));
}

Deno.test("show prints each kind of value", () =>
  assertTexts([
    ["true", "true"],
    ["9007199254740993", "9007199254740993"],
    ["2.0", "2.0"],
    [String.raw`"a\"\n"`, String.raw`"a\"\n"`],
    ["[F(G), Z, H(4)]", "[F(G), Z, H(4)]"],
    ["to_enum(A, 2)", "to_enum(A,2)"],
    ["'a b'", "a b"],
    ["[{1}, {}, 1..3, {1, 2, 4}]", "[1..1, {}, 1..3, {1,2,4}]"],
    ["{1, 3} union 5..infinity", "{1,3} union 5..infinity"],
    ["R..G", "{R, G}"],
    ["{true, false}", "{false,true}"],
    ["{1.0, 2.0}", "{1.0,2.0}"],
    ["{1.0} union 2.0..3.0", "1.0..1.0 union 2.0..3.0"],
    ["[<>, 1]", "[<>, 1]"],
    ["[| 1, 2 | 3, 4 |]", "[1, 2, 3, 4]"],
    ["(1,)", "(1,)"],
    ["(b: 1, 'x y': (G, 2))", "(b: 1, 'x y': (G, 2))"],
    ["seq_search([restart_geometric(2.0, 3)])", "seq_search([restart_geometric(2.0,3)])"],
  ].map(([value, text]) => [`show(${value})`, text])));

Deno.test("showJSON follows MiniZinc's conventions and spacing", () =>
  assertTexts([
    ["F(G)", '{ "c" : "F", "e" : {"e":"G"}}'],
    ["to_enum(A, 2)", '{"e":"A", "i":2}'],
    ["{1, 2, 4}", '{ "set" : [[1,2],4]}'],
    ["R..G", '{"set":[{"e":"R"}, {"e":"G"}]}'],
    ["[| 1.0, <> | 3.5, 4.0 |]", "[[1.0, null], [3.5, 4.0]]"],
    ["array2d(1..2, 1..0, [])", "[[], []]"],
    ['(b: (1, "x"), a: true)', '{"a": true, "b": [1, "x"]}'],
  ].map(([value, text]) => [`showJSON(${value})`, text])));

Deno.test("widths pad on the left, or on the right if negative, and count bytes", () =>
  assertTexts([
    ["show_int(4, 12)", "  12"],
    ["show_int(-4, 12)", "12  "],
    ["show_int(1, 123)", "123"],
    ["show_float(6, 2, 3.14159)", "  3.14"],
    ["format(6, 2, 123456)", "123456"],
    ["format(4, 2, Blue)", "  Bl"],
    ["format(0, 0.5)", "0.50000000000000000"],
    ["format(0.5)", "0.5"],
    ['format_justify_string(-4, "é")', "é  "],
    ['format_justify_string(4, 2, "abcdef")', "  ab"],
  ]));

Deno.test("tables are aligned, with headers unless the indices start at 1", () =>
  assertTexts([
    ["show2d([| 1, 200 | 30, 4 |])", "[|  1, 200\n | 30,   4\n |]"],
    ["show2d(array2d(G..Blue, 0..1, [1, 2, 30, 4]))", "[|        0: 1: \n |    G:  1, 2\n | Blue: 30, 4\n |]"],
    ["show2d(array2d(1..0, 1..0, []))", "[| |]"],
    ['show2d_indexed([], ["x", "yy"], [| "1", "2" |])', "[| x: yy: \n | 1,  2\n |]"],
    ["show3d(array3d(1..2, 1..2, 1..1, [1, 2, 3, 40]))", "[| |  1 |\n      2 |,\n\n   |  3 |\n     40 | |]\n"],
    ['show_indexed(["a", "b"], ["1", "2"])', "[a: 1, b: 2]"],
    ["show_index_sets(array2d(C, 0..0, [1, 2, 3]))", "[C, 0..0]"],
  ]));

Deno.test("strings are joined, split and counted by character", () =>
  assertTexts([
    ['join("-", ["a", "b"]) ++ concat(["c", "d"])', "a-bcd"],
    ['show(string_length("é😀a"))', "3"],
    ['show(string_split("a,,b", ","))', '["a", "", "b"]'],
    ['show(string_split("a😀", ""))', '["a", "😀"]'],
    ['json_object([| "k", json_array(["1", "2"]) |])', '{"k":[1,2]}'],
    ["file_path()", "model.mzn"],
  ]));

Deno.test("a negative precision is an error at its call", async () => {
  const { code, stderr } = await spelter("m.mzn", { "m.mzn": "\noutput [show_float(1, -1, 0.5)];" });
  assert.equal(code, 1);
  assert.match(stderr, /cannot be negative[^]*m\.mzn:2/);
});

/** A declaration, its value, and how dzn output prints that. */
const DATA = [
  ["array [1..2] of int", "[1, 2]", "[1, 2]"],
  ["array [0..1] of float", "array1d(0..1, [1.0, 2.5e-7])", "[0: 1.0, 1: 2.5e-07]"],
  ["array [Q] of Q", "['if', 'a b']", "['a b': 'if', 'if': 'a b']"],
  ["array [1..1, R..G] of opt int", "array2d(1..1, R..G, [<>, 1])", "\n[|  R: G: \n | <>, 1\n |]"],
  ["array [R..G, 0..0, 1..1] of bool", "array3d(R..G, 0..0, 1..1, [true, false])"],
  ["array [1..0] of int", "[]"],
  ["array [1..3] of D", "[F(Blue), Z, H(3)]"],
  ["A", "to_enum(A,3)"],
  ["set of int", "{1,2,3,7}"],
  ["set of bool", "{false,true}"],
  ["set of D", "{F(R), Z}"],
  ["set of float", "1.0..2.0 union 3.0..4.0"],
  ["array [1..2] of set of int", "[1..2, {}]"],
  ["int", "-9007199254740993"],
  ["string", String.raw`"\"é\\\n"`],
  ["record(C: colour, tuple(int, set of C): pair)", "(colour: G, pair: (1, {R}))"],
];
const DECLARATIONS = ENUMS + DATA.map(([type], i) => `${type}: v${i} :: output;`).join("\n");
const VALUES = DATA.map(([, value], i) => `v${i} = ${value};`).join("\n");
const PRINTED = DATA.map(([, value, text = value], i) => `v${i} = ${text};\n`).join("");

Deno.test("dzn output keeps index sets", async () => {
  assert.equal(await outputOf(DECLARATIONS + VALUES, "--soln-sep", ""), PRINTED);
});

Deno.test("an output_only array is printed as a call that gives its index sets", async () => {
  const model =
    "any: a :: output_only :: output = [5, 6]; any: b :: output_only :: output = array2d(1..2, {}, [1 | _ in {}]);";
  assert.equal(await outputOf(model, "--soln-sep", ""), "a = array1d(1..2, [5, 6]);\nb = array2d(1..2, {}, []);\n");
});

for (const mode of ["dzn", "json"]) {
  Deno.test(`what is printed as ${mode} reads back as the same data`, async () => {
    const data = await outputOf(DECLARATIONS + VALUES, "--soln-sep", "", "--output-mode", mode);
    const { stdout, stderr } = await spelter(`m.mzn d.${mode}`, { "m.mzn": DECLARATIONS, [`d.${mode}`]: data });
    assert.equal(stderr + stdout, `${PRINTED}----------\n`);
  });
}
