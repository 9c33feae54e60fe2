/** Calls for epidemics on networks. */
export {};
