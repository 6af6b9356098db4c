interface Link<Item> {
  item: Item;
  next: Link<Item> | undefined;
}

/** First in, first out, in constant time and without the array methods that a program may replace. */
export class Queue<Item> {
  #first: Link<Item> | undefined;
  #last: Link<Item> | undefined;
  size = 0;

  add(item: Item): void {
    const link = { item, next: undefined };
    if (this.#last) this.#last.next = link;
    else this.#first = link;
    this.#last = link;
    this.size++;
  }

  take(): Item | undefined {
    const link = this.#first;
    if (!link) return undefined;
    this.#first = link.next;
    if (!link.next) this.#last = undefined;
    this.size--;
    return link.item;
  }
}
