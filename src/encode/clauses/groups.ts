// Lists of items by a number.

export class Groups<Item> extends Map<number, Item[]> {
  add(key: number, item: Item): void {
    const group = this.get(key);
    if (group) group.push(item);
    else this.set(key, [item]);
  }
}
