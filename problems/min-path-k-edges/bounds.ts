export const MAX_LENGTH = 1_000_000_000;
export const MAX_WEIGHT = 1_000_000_000;

export const maxEdges = (vertices: number) => vertices * (vertices - 1);
