import type { State } from '../state.ts';

/** Several vertices that change period at once. Moves fill it, estimate its price, and then attempt it. */
export class Group {
  readonly vertices: Int32Array;
  size = 0;
  private readonly targets: Int32Array;
  private readonly origins: Int32Array;
  private readonly state: State;

  constructor(state: State) {
    this.state = state;
    this.vertices = new Int32Array(state.model.graph.vertexCount);
    this.targets = new Int32Array(this.vertices.length);
    this.origins = new Int32Array(this.vertices.length);
  }

  add(vertex: number, target: number): void {
    this.vertices[this.size] = vertex;
    this.origins[this.size] = this.state.times.periods[vertex];
    this.targets[this.size++] = target;
  }

  /**
   * Makes the move if the energy rises by at most `allowance`. The estimate of the times' part spares
   * the tables for most moves, but the real change decides, so an estimate may overlook rare terms.
   */
  attempt(timeEstimate: number, allowance: number, keepRooms: boolean): boolean {
    const { state, vertices, targets, origins, size } = this;
    const { times } = state;
    const limit = state.energy + allowance;

    for (let i = 0; i < size; i++) state.leave(vertices[i], origins[i]);
    let seated = 0;
    for (; seated < size && state.energy + timeEstimate <= limit; seated++) {
      if (keepRooms) state.enter(vertices[seated], targets[seated]);
      else state.choose(vertices[seated], targets[seated]);
    }
    if (seated === size && state.energy + timeEstimate <= limit) {
      for (let i = 0; i < size; i++) times.move(vertices[i], targets[i]);
      if (state.energy <= limit) return true;
      for (let i = 0; i < size; i++) times.move(vertices[i], origins[i]);
    }

    for (let i = 0; i < seated; i++) {
      if (keepRooms) state.leave(vertices[i], targets[i]);
      else state.unchoose(vertices[i], targets[i]);
    }
    for (let i = 0; i < size; i++) state.enter(vertices[i], origins[i]);
    return false;
  }
}
