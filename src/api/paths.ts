// Where an include item looks first: beside the file that has it.

/** `name` as seen from the file `from`. */
export function besideFile(from: string, name: string): string {
  return /^([/\\]|[A-Za-z]:[/\\])/.test(name) ? name : from.replace(/[^/\\]*$/, "") + name;
}

/** The path without `.` steps, and without the `..` steps that it can take itself. */
export function normalisePath(path: string): string {
  const steps: string[] = [];
  for (const step of path.split("/")) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== ".") steps.push(step);
  }
  return steps.join("/");
}
