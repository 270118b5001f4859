/** A set that adds, deletes and lists without allocating. Its members are the first `size` entries. */
export class VertexSet {
  readonly members: Int32Array;
  size = 0;
  private readonly places: Int32Array;

  constructor(vertexCount: number) {
    this.members = new Int32Array(vertexCount);
    this.places = new Int32Array(vertexCount).fill(-1);
  }

  add(vertex: number): void {
    if (this.places[vertex] >= 0) return;
    this.places[vertex] = this.size;
    this.members[this.size++] = vertex;
  }

  delete(vertex: number): void {
    const place = this.places[vertex];
    if (place < 0) return;
    const last = this.members[--this.size];
    this.members[place] = last;
    this.places[last] = place;
    this.places[vertex] = -1;
  }
}
