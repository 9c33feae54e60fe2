/** Calls for phase portraits, bifurcations and sweeps. */
export {};
