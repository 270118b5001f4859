/**
 * A rule about many vertices at once, which no table of pairs can hold. It is made of items, such as one
 * cohort or one period. Each has an excess, which an arrival never lowers, and a weight for each unit of it.
 */
export interface Limit {
  readonly isHard: boolean;
  readonly excess: Int32Array;
  readonly weights: Float64Array;
  /** For each item, how many students a unit of its excess stands for. */
  students(item: number): number;
  /** What a vertex would add to the energy in a period, against being nowhere. */
  price(vertex: number, period: number): number;
  /** Follows a vertex that has just arrived in the period, or with a sign of -1 left it. Returns the change in energy. */
  follow(vertex: number, period: number, sign: number): number;
}
