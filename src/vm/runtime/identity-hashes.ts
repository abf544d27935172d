/** Hands out identity hash codes in a fixed order, without adding a field to each object. */
export class IdentityHashes {
  readonly assigned = new WeakMap<object, number>();
  count = 0;

  of(object: object): number {
    let hash = this.assigned.get(object);
    if (hash === undefined) {
      this.count += 1;
      hash = Math.imul(this.count, 0x9e3779b1) >>> 1;
      this.assigned.set(object, hash);
    }
    return hash;
  }
}
