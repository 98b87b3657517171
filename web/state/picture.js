// A picture of a figure, which a snippet carries to show until Python has drawn the figure itself.
// In an address it is {"parameters": …, "svg": …} as JSON, compressed as by zlib, in base64url.

/** @import { Pixel, State } from "../types.js" */

import { complete } from "./address.js";

const MOST_CHARACTERS = 16_000;
const MOST_BYTES = 200_000;
/** An image runs no script and fetches nothing, but other tags could animate it or make it slow. */
const STRANGE_TAG = /<(?!\/?(svg|g|path|rect|circle|line|text|tspan|title)[\s/>])/;
/** The lettering of styles/figure.css, which does not reach into an image. */
const STYLE =
  "text:not(.small){paint-order:stroke;stroke:#fff;stroke-width:3px;stroke-opacity:.7}" +
  "@media (max-width:429px){text{font-size:23px}.small{font-size:17px}}";

/**
 * @param {State} state
 * @param {string} svg Its first figure. Any others would plot the results.
 * @returns {Promise<string>} Nothing, if it is too large.
 */
export async function pack({ values }, svg) {
  const whole = new Blob([JSON.stringify({ parameters: values, svg })]);
  if (whole.size > MOST_BYTES) return "";
  const stream = whole.stream().pipeThrough(new CompressionStream("deflate"));
  const text = base64(new Uint8Array(await new Response(stream).arrayBuffer()));
  const packed = text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return packed.length > MOST_CHARACTERS ? "" : packed;
}

/**
 * @param {State} state
 * @param {string} packed From an address, so it may be anything.
 * @returns {Promise<string>} An image's source; nothing, unless it is sound and of this state.
 */
export async function unpack({ view, values }, packed) {
  if (packed.length > MOST_CHARACTERS) return "";
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const { parameters, svg } = JSON.parse(await inflate(binary));
    const meant = complete(view, parameters);
    const applies = Object.keys(values).every((name) => values[name] === meant[name]);
    return applies && svg.startsWith("<svg ") && !STRANGE_TAG.test(svg) ? imageSource(svg) : "";
  } catch {
    return "";
  }
}

/** @param {string} svg As it stands in an answer. */
export function imageSource(svg) {
  const file = svg
    .replace("<svg ", '<svg xmlns="http://www.w3.org/2000/svg" ')
    .replace(/<\/svg>$/, `<style>${STYLE}</style>$&`);
  return `data:image/svg+xml;base64,${base64(new TextEncoder().encode(file))}`;
}

/**
 * @param {string} source An image's.
 * @returns {Pixel | undefined} The size of its figure, if `imageSource` wrote it.
 */
export function sizeOf(source) {
  const head = /^data:image\/svg\+xml;base64,([a-z\d+/]{120})/i.exec(source)?.[1] ?? "";
  const size = /viewBox="0 0 ([1-9]\d\d) ([1-9]\d\d)"/.exec(atob(head));
  return size ? [+size[1], +size[2]] : undefined;
}

/** @param {Uint8Array} bytes */
function base64(bytes) {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** @param {string} binary */
async function inflate(binary) {
  const packed = new Blob([Uint8Array.from(binary, (c) => c.charCodeAt(0))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts = [];
  let size = 0;
  for (let part = await reader.read(); part.value; part = await reader.read()) {
    size += part.value.length;
    if (size > MOST_BYTES) throw new RangeError("the picture is too large");
    parts.push(part.value);
  }
  return new Blob(parts).text();
}
