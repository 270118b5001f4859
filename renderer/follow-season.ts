// The page's end of the main process's season feed.
import type { OpenSeason } from '../core/protocol.ts';
import { decodeJson, decodeSeason } from '../core/season/encoded.ts';
import { type PackedSeason, unpackSeason } from '../core/season/packed.ts';
import { patched } from '../core/season/patch.ts';
import { listen } from './bridge.ts';

interface Follower {
  opened(open: OpenSeason | null): void;
  changed(change: Omit<OpenSeason, 'path'>): void;
}

/** Until the returned function is called. Nothing arrives before the request `followSeason`. */
export function followSeason(follower: Follower): () => void {
  let coming: PackedSeason | undefined;
  let shown: PackedSeason | undefined;
  const stops = [
    listen('seasonComing', (encoded) => {
      try {
        coming = decodeSeason(encoded);
        // The result is kept, and the main process is still busy.
        unpackSeason(coming);
      } catch {
        // The main process finds the same damage, and says so.
        coming = undefined;
      }
    }),
    listen('seasonOpened', (open) => {
      [shown, coming] = [open ? coming : undefined, undefined];
      follower.opened(open && shown ? { ...open, season: unpackSeason(shown) } : null);
    }),
    listen('seasonChanged', ({ patch, history }) => {
      shown &&= patched(shown, decodeJson(patch));
      if (shown) follower.changed({ season: unpackSeason(shown), history });
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
