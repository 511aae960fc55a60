/** A screen: each thing under its own key, such as `train:101`. */
export class Items extends Map {
  /** @returns {[string, any][]} those of one kind, by the rest of their keys */
  of(kind) {
    const prefix = `${kind}:`;
    return [...this].filter(([key]) => key.startsWith(prefix)).map(([key, item]) => [key.slice(prefix.length), item]);
  }

  apply(set, unset) {
    for (const key of unset) this.delete(key);
    for (const [key, item] of Object.entries(set)) this.set(key, item);
  }
}
