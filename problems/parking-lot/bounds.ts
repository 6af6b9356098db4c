export const MIN_RUN = 3;
export const MAX_RUN = 30;
