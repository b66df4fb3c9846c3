/** Rises whenever any result can change, since each such change needs a new approval. */
export const CALCULATION_VERSION: number = 1;
