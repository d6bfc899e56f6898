import { assertAgreement, assertShown, assertUndefined, type Domain, int, optInt, SET } from "./checks.ts";

const COLOUR: Domain = ["Colour", "Colour"];
const OPT_COLOUR: Domain = ["opt Colour", "[<>] ++ [c | c in Colour]"];

Deno.test("a range may exclude its ends, or take them from its enum", () =>
  assertShown({
    "[1..<4, 1<..4, 1<..<4, 1<..<2]": "[1..3, 2..4, 2..3, {}]",
    "[(3..), (..3), (..<3), (3<..)]": "[3..infinity, -infinity..3, -infinity..2, 4..infinity]",
    "[min(Green<..), max(Green..), min(..<Blue), max(..<Blue)]": "[Blue, Black, Red, Green]",
    "[card(Red..<Red), card(Black<..Black), card(Red<..<), card(<..<Black)]": "[0, 0, 2, 2]",
    "['..'({1, 5}), '<..<'({1, 5})]": "[1..5, 2..4]",
    "card(false..true)": "2",
  }));

Deno.test("enum members are stepped through and converted", async () => {
  await assertShown({
    "[enum_next(Red), enum_prev(Black), enum_next(Colour, Blue), to_enum(Colour, 2)]": "[Green, Blue, Black, Green]",
    "[enum_next(3), enum_prev(none)]": "[4, <>]",
    "to_enum(Colour, [1, <>, 4])": "[Red, <>, Black]",
    "to_enum(Colour, {1, 3})": "{Red, Blue}",
    "[enum2int(Blue), max(enum2int({Red, Green})), min(index_set(index2int([Blue: 0])))]": "[3, 2, 3]",
  });
  await assertUndefined([
    "enum_next(Black)",
    "enum_prev(Red)",
    "enum_next({Red, Blue}, Red)",
    "to_enum(Colour, 5)",
    "to_enum(Colour, [1, 0])",
    "to_enum(Colour, {1, 7})",
  ]);
});

Deno.test("stepping or converting a variable is undefined outside the enum", async () => {
  await assertAgreement({ a: COLOUR, b: OPT_COLOUR }, [
    "enum_next(a) > Green",
    "enum_prev(a) = b",
    "enum_next(b) != a",
    "enum_prev({Red, Blue}, b) != a",
  ]);
  await assertAgreement({ i: int("0..5"), j: optInt("3..5") }, [
    "to_enum(Colour, i) != Red",
    "to_enum(Colour, j) != Blue",
    "to_enum(Colour, [i, j]) != [Red, Blue]",
  ]);
  await assertAgreement({ s: SET }, ["card(to_enum(Red..Blue, s)) != 1"]);
});
