import { existsSync } from "node:fs";

/** Whether dist/ holds a release rather than a development build. */
export const isRelease = existsSync("dist/service-worker.js");

/** Options for a test that means nothing on a development build. */
export const RELEASE_ONLY = { skip: !isRelease && "needs `cargo xtask build`" };
