/** Gathers the points of a wind field in typed arrays, each position once. */
export class PointSet {
  /** Longitude, latitude and speed of each point in turn. */
  #points = new Float64Array(3 * 256);
  #count = 0;
  /** A hash table of positions, at most half full. A slot holds a point's number, from 1. */
  #slots = new Uint32Array(512);

  get points(): Float64Array {
    return this.#points.subarray(0, this.#count * 3);
  }

  #slotOf(longitude: number, latitude: number): number {
    const mask = this.#slots.length - 1;
    const hash = Math.imul(Math.imul(longitude * 1e7, 0x9e3779b1) ^ (latitude * 1e7), 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = ((this.#slots[slot] as number) - 1) * 3;
      if (at < 0 || (this.#points[at] === longitude && this.#points[at + 1] === latitude)) return slot;
    }
  }

  #grow(): void {
    const points = new Float64Array(this.#points.length * 2);
    points.set(this.#points);
    this.#points = points;
    this.#slots = new Uint32Array(this.#slots.length * 2);
    for (let point = 0; point < this.#count; point++)
      this.#slots[this.#slotOf(points[point * 3] as number, points[point * 3 + 1] as number)] = point + 1;
  }

  /** Keeps the higher speed of a position that is listed again, and returns the speed that it had. */
  add(longitude: number, latitude: number, mph: number): number | undefined {
    if (this.#count * 3 === this.#points.length) this.#grow();
    const slot = this.#slotOf(longitude, latitude);
    const isNew = this.#slots[slot] === 0;
    if (isNew) this.#slots[slot] = ++this.#count;
    const at = ((this.#slots[slot] as number) - 1) * 3;
    const earlier = this.#points[at + 2] as number;
    this.#points[at] = longitude;
    this.#points[at + 1] = latitude;
    this.#points[at + 2] = Math.max(earlier, mph);
    return isNew ? undefined : earlier;
  }
}
