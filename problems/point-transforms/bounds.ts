export const MAX_SCRIPTS = 1000;
export const MAX_LINES = 50;
export const MAX_POINTS = 10;
export const MAX_VALUE = 100;
export const MAX_DEGREES = 360;
export const DECIMALS = 6;

// Rounding error is about 2^−53 × moves × growth × (travel + a point's distance from the origin).
// These limits keep that near 10^−5, so a method that loses several times more is still far inside 10^−3.
export const MAX_MOVES = 1_000_000;
export const MAX_TRAVEL = 1000;
export const MAX_GROWTH = 100;
