/** The most members that W3C's grammar allows. It asks that at least 64 pass. */
export const MAX_BAGGAGE_MEMBERS = 180;
/** The length that W3C asks every platform to carry. */
export const MAX_BAGGAGE_LENGTH = 8192;

/** Admits whole members while they fit, so that an oversized one costs only itself. */
export class BaggageBudget {
  private members = 0;
  /** The first member needs no comma. */
  private length = -1;

  admits(memberLength: number): boolean {
    const length = this.length + 1 + memberLength;
    if (this.members === MAX_BAGGAGE_MEMBERS || length > MAX_BAGGAGE_LENGTH) return false;
    this.members++;
    this.length = length;
    return true;
  }
}
