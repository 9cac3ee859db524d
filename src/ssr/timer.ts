/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Returns a function that cancels it. */
export function startTimer(onEnd: () => void, ms: number): () => void {
  const timer = ms <= LONGEST_TIMER_MS ? setTimeout(onEnd, ms) : undefined;
  return () => clearTimeout(timer);
}
