/** Calls for taking results away. */
export {};
