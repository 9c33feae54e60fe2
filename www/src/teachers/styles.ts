import { css } from "lit";

export const guideStyles = css`
  .guide > * { margin-top: 0.7em; }
  .guide > :is(p, ul, ol) { max-width: 48em; line-height: 1.55; }
  .guide > h2 { margin-top: 1.3em; }
  .guide > :is(ul, ol) { margin-bottom: 0; padding-left: 1.3em; }
  .guide > :is(ul, ol) > li + li { margin-top: 0.35em; }
  .guide :is(th, td) { padding-inline: 0.5em; text-align: start; vertical-align: baseline; }
`;
