/** Calls for lessons. */
export {};
