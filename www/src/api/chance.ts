/** Calls for random runs. */
export {};
