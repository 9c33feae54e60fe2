/** The shared controls. Each is a function that returns a template, for use inside a `LinceElement`. */

export { define, LinceElement, styled } from "./element";
export { callout, noticeBox, noticeText, progress } from "./feedback";
export { chooseFile, decodeText, fileStem, saveFile } from "./files";
export { equation, formula, localMathml } from "./formula";
export { type IconName, icon } from "./icons";
export { button, segmented, select, toggle } from "./inputs";
export { COMMON } from "./messages";
export { numberBox, numberField } from "./number";
export { Player } from "./player";
export { dialog, menu } from "./popups";
export { slider } from "./slider";
export { table } from "./table";
