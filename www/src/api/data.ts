/** Calls for tables of data. */
export {};
