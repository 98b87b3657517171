// node fallbacks.mjs SHEET.css: add what stands in for light-dark(), which esbuild leaves as it is.
// Browsers that know the function keep it, as only it follows the colour scheme of a host page.

import { readFileSync, writeFileSync } from "node:fs";
import lightDark from "@csstools/postcss-light-dark-function";
import postcss from "postcss";

const [, , sheet] = process.argv;
const lowering = postcss(lightDark({ preserve: true }));
writeFileSync(sheet, lowering.process(readFileSync(sheet, "utf8"), { from: sheet }).css);
