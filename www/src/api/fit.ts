/** Calls for fitting models to data. */
export {};
