import { someone } from './people.js';
import { pick, times } from './sample.js';

export const CATEGORIES = { hats: 'Hats', shoes: 'Shoes', bags: 'Bags' } as const;

export interface Product {
  readonly id: number;
  readonly name: string;
  readonly category: keyof typeof CATEGORIES;
  readonly material: string;
  readonly price: number;
  readonly stock: number;
  readonly owner: string;
}

const LINES = ['Field', 'Harbour', 'Summit', 'Studio', 'Meadow', 'Canyon', 'Orchard', 'Tundra', 'Coast', 'Ember'];
const KINDS = [
  { category: 'hats', noun: 'Hat' },
  { category: 'shoes', noun: 'Runner' },
  { category: 'bags', noun: 'Tote' },
] as const;

export const products: readonly Product[] = times(30, (index) => ({
  id: index + 1,
  name: `${pick(LINES, index)} ${pick(KINDS, index).noun}`,
  category: pick(KINDS, index).category,
  material: pick(['Waxed canvas', 'Merino felt', 'Recycled nylon', 'Organic cotton'], index),
  price: 28 + ((index * 17) % 90),
  stock: 12 + ((index * 53) % 240),
  owner: someone(index),
}));

export function findProduct(id: unknown): Product | undefined {
  return products.find((product) => product.id === id);
}
