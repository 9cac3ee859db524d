// What the API answers, and what each page must then show.

const ITEMS = Array.from({ length: 20 }, (_, index) => ({
  id: String(index + 1),
  name: `Pear tree ${index + 1}`,
  description: `Trained flat in ${index + 2} tiers, for a sunny wall.`,
}));

export const API = new Map([
  ['/api/items', ITEMS.map(({ id, name }) => ({ id, name }))],
  ...ITEMS.map((item) => [`/api/items/${item.id}`, item]),
]);

const chosen = ITEMS[6];

/** A page's `text` is all the text of its `<main>`. */
export const LIST = { path: '/', text: `Trees${ITEMS.map(({ name }) => name).join('')}` };
/** The path is deep so that an app can split it among nested tables. */
export const DETAIL = { path: `/shop/garden/plants/trees/${chosen.id}`, text: chosen.name + chosen.description };
