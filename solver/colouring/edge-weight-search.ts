// Local search that never goes uphill. When it is stuck, edges that still clash grow heavier instead.
import { reverseEdges } from '../graph.ts';
import { TabuSearch } from './tabu-search.ts';

const BAN_SPREAD = 3;
const RAISES_PER_VERTEX_BETWEEN_FADES = 10;

export class EdgeWeightSearch extends TabuSearch {
  private readonly reverse = reverseEdges(this.graph);
  private raises = 0;

  override step(): void {
    const change = this.makeBestMove(0, this.random.below(BAN_SPREAD));
    if (change < 0 || this.isSolved) return;
    this.raiseWeights(this.clashing.members[this.random.below(this.clashing.size)]);
    if (++this.raises % (RAISES_PER_VERTEX_BETWEEN_FADES * this.graph.vertexCount) === 0) this.fadeWeights();
  }

  private raiseWeights(vertex: number): void {
    const { colours, colourCount, pressure, weights } = this;
    const { starts, neighbours } = this.graph;
    const colour = colours[vertex];
    for (let edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
      if (colours[neighbours[edge]] !== colour) continue;
      weights[edge]++;
      weights[this.reverse[edge]]++;
      pressure[vertex * colourCount + colour]++;
      pressure[neighbours[edge] * colourCount + colour]++;
    }
  }

  /** Old troubles fade, so that the weights describe where the search is now. */
  private fadeWeights(): void {
    const { weights } = this;
    for (let edge = 0; edge < weights.length; edge++) weights[edge] = (weights[edge] + 1) >> 1;
    this.recount();
  }
}
