import type { WishBound } from '../../core/schedule/search-types.ts';
import type { Season } from '../../core/season/model.ts';
import { departmentShares, percentMet, totalOf } from '../../core/wishes/shares.ts';
import { departmentName, worthSentence } from '../../core/wishes/wording.ts';

export function describeWishes(season: Season, bound: WishBound | undefined): string {
  const shares = departmentShares(season);
  return [
    `Wishes: ${worthSentence(totalOf(shares).worth, bound)}`,
    ...shares.map(
      (share) => `  ${departmentName(share)}: ${percentMet(share)}% met (${share.worth} of ${share.best})`,
    ),
  ].join('\n');
}
