// Rewrites the search annotations on sets as annotations on their membership literals.

import type { FlatAnnotation, FlatArgument } from "../flat/model.ts";
import type { Ref } from "../flat/ref.ts";
import { IntSet } from "../values/int_set.ts";
import type { Members } from "./sets.ts";

type MembersOf = (set: Ref) => Members;

const atom = (name: string): FlatAnnotation => ({ name, args: [] });
const asBooleans = (refs: readonly Ref[]): FlatArgument => refs.map((ref) => ({ ref, kind: "bool" }));

export function lowerSetSearch(annotation: FlatAnnotation, membersOf: MembersOf): FlatAnnotation {
  const { name, args } = annotation, list: readonly FlatArgument[] = Array.isArray(args[0]) ? args[0] : [];
  if (name === "set_search") return searchMembers(list.filter(isSet).map(({ ref }) => membersOf(ref)), args[2]);
  if (name === "warm_start" && list.some(isSet)) return startMembers(list, args[1] as FlatArgument[], membersOf);
  if (name !== "seq_search" && name !== "warm_start_array") return annotation;
  return { name, args: [list.filter(isAnnotation).map((inner) => lowerSetSearch(inner, membersOf))] };
}

/** Takes the sets in the order given. `indomain` puts a member in first, and `outdomain` leaves it out first. */
function searchMembers(sets: readonly Members[], choice: FlatArgument): FlatAnnotation {
  const name = isAnnotation(choice) ? choice.name : "";
  const refs = sets.flatMap((members) =>
    name.endsWith("_max") ? [...members.values()].reverse() : [...members.values()]
  );
  const value = name.endsWith("random") ? "indomain_random" : name.startsWith("out") ? "indomain_min" : "indomain_max";
  return { name: "bool_search", args: [asBooleans(refs), atom("input_order"), atom(value), atom("complete")] };
}

function startMembers(sets: readonly FlatArgument[], values: FlatArgument[], membersOf: MembersOf): FlatAnnotation {
  const refs: Ref[] = [], truths: boolean[] = [];
  sets.forEach((set, i) => {
    const value = values[i];
    if (!isSet(set) || !(value instanceof IntSet)) return;
    for (const [member, literal] of membersOf(set.ref)) {
      refs.push(literal);
      truths.push(value.has(member));
    }
  });
  return { name: "warm_start", args: [asBooleans(refs), truths] };
}

function isSet(argument: FlatArgument): argument is { ref: Ref; kind: "set" } {
  return typeof argument === "object" && "ref" in argument && argument.kind === "set";
}

function isAnnotation(argument: FlatArgument): argument is FlatAnnotation {
  return typeof argument === "object" && "name" in argument;
}
