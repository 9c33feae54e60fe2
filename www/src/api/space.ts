/** Calls for diffusion on a line. */
export {};
