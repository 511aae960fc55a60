/** A screen: each thing under its own key, such as `train:101`. */
export class Items extends Map {
  /** @returns {[string, any][]} those of one kind, by the rest of their keys */
  of(kind) {
    const prefix = `${kind}:`;
    const found = [];
    this.forEach((item, key) => key.startsWith(prefix) && found.push([key.slice(prefix.length), item]));
    return found;
  }

  apply(set, unset) {
    for (const key of unset) this.delete(key);
    for (const [key, item] of Object.entries(set)) this.set(key, item);
  }
}
