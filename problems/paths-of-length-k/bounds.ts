export const maxEdges = (vertices: number) => vertices * (vertices - 1);
