// These functions are sent to the page as text, so each stands alone.

/** Gives the outcome of `run` as JSON, since each protocol has its own way with values and errors. */
export async function outcomeOf(run) {
  try {
    return JSON.stringify({ value: await run() });
  } catch (error) {
    return JSON.stringify({ error: String(error) });
  }
}

export function addressAndHeadings() {
  const headings = [...document.querySelectorAll('h1')].filter((heading) => heading.checkVisibility());
  return [location.pathname + location.search + location.hash, headings.map((each) => each.textContent).join('|')];
}

/** The middle of the first visible match. Only if that is out of view is it scrolled to, as tests of scrolling need. */
export function middleOf(selector) {
  const element = [...document.querySelectorAll(selector)].find((each) => each.checkVisibility());
  if (!element) throw new Error(`Nothing visible matches ${selector}`);
  function measure() {
    const { x, y, width, height } = element.getClientRects()[0];
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  }
  const { x, y } = measure();
  if (x < 0 || y < 0 || x >= innerWidth || y >= innerHeight) {
    element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
  }
  return measure();
}

export function describeFocus() {
  const { id, localName, textContent } = document.activeElement;
  if (id) return `#${id}`;
  return localName === 'body' ? 'body' : `${localName} ${textContent}`.trim();
}
