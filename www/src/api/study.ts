/** Calls for the study of a model. */
export {};
