// Sets the largest type in which the answer fits one sheet.
import { part } from "./elements.js";

const SHEET = (265 / 25.4) * 96; // Pixels of A4's height, within the margins and with some to spare.
const [LARGEST_TYPE, SMALLEST_TYPE] = [12, 7];

/** The page is laid out as in print to be measured, and put back before it is drawn. */
export function fitOneSheet() {
  const scrolled = [scrollY, part("fields").scrollTop];
  part("narrow").setAttribute("media", "not all");
  part("printed").setAttribute("media", "all");
  for (let size = LARGEST_TYPE; size >= SMALLEST_TYPE; size -= 0.25) {
    document.documentElement.style.setProperty("--printed-size", `${size}px`);
    const { offsetHeight, scrollWidth, clientWidth } = part("answer");
    if (offsetHeight <= SHEET && scrollWidth <= clientWidth) break;
  }
  part("narrow").setAttribute("media", "screen");
  part("printed").setAttribute("media", "print");
  scrollTo(0, scrolled[0]);
  part("fields").scrollTop = scrolled[1];
}
