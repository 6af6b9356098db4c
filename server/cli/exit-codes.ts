export const EXIT = {
  success: 0,
  /** A verdict other than OK or AC, or a failed verification. */
  failed: 1,
  badInput: 2,
} as const;
