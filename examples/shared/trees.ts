// What the examples know of trees.

export interface Tree {
  readonly id: string;
  readonly name: string;
  readonly form: string;
  readonly color: string;
  readonly planted: string;
  readonly care: string;
}

export interface Harvest {
  readonly year: number;
  readonly kilos: number;
}

const GUIDES = new Map([
  ['belgian-fence', 'Each tree is cut to a V, and the arms of neighbours cross to make a lattice.'],
  ['candelabra', 'The arms run out level and then turn straight up, like the candles on a stand.'],
  ['fan', 'Ribs spread from a short trunk. It suits fruit that grows on young wood.'],
  ['horizontal-tiers', 'Pairs of arms run along wires from one upright stem. Each tier takes a year.'],
]);

/** The name of a form as it stands in a URL. */
export const slugOf = (form: string) => form.toLowerCase().replaceAll(' ', '-');

export function guideTo(slug: string) {
  const text = GUIDES.get(slug);
  return text ? { title: `How to train: ${slug.replaceAll('-', ' ')}`, text } : undefined;
}

export function formatDate(date: string): string {
  return new Date(date).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}
