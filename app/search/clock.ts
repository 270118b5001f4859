/** Seconds that never run backwards, whatever is done to the time of day. */
export const clock = (): number => performance.now() / 1000;
