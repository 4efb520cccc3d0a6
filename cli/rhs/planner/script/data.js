// Unpacks the figures and the wording that the page holds.

const packed = atob(document.getElementById("data")?.textContent ?? "");
const unpacked = new Blob([Uint8Array.from(packed, (letter) => letter.charCodeAt(0))])
  .stream()
  .pipeThrough(new DecompressionStream("gzip"));

/** @type {Data} */
export const data = await new Response(unpacked).json();
export const plans = data.plans;
