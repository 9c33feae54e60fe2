/** Calls for comparing numerical methods. */
export {};
