import { someone } from './people.js';
import { pick, times } from './sample.js';

export const STATUSES = {
  active: { label: 'In progress', hue: 212 },
  review: { label: 'In review', hue: 32 },
  shipped: { label: 'Shipped', hue: 152 },
} as const;

export const SCREENS = ['Welcome', 'Browse', 'Details', 'Compare', 'Confirm', 'Done'];

export interface Project {
  readonly slug: string;
  name: string;
  summary: string;
  readonly status: keyof typeof STATUSES;
  readonly members: readonly string[];
}

const NAMES = [
  ['Checkout', 'Onboarding', 'Design system', 'Spring campaign', 'Size guide', 'Store finder', 'Gift cards', 'Returns'],
  ['Search', 'Loyalty club', 'Order tracking', 'Wish list', 'Lookbook', 'Help centre', 'Repairs', 'Newsletter'],
  ['Packaging', 'Kiosk', 'Reviews', 'Dark theme', 'Careers', 'Wholesale', 'Pre-orders', 'Year in review'],
].flat();

export const projects: readonly Project[] = NAMES.map((name, index) => ({
  slug: name.toLowerCase().replaceAll(' ', '-'),
  name,
  summary: pick(
    ['Fewer steps, clearer choices.', 'One flow for web and mobile.', 'Built on this year’s research.'],
    index,
  ),
  status: pick(['active', 'review', 'active', 'shipped'], index),
  members: times(3, (member) => someone(index + member * 5)),
}));

export function findProject(slug: unknown): Project | undefined {
  return projects.find((project) => project.slug === slug);
}

/** Screens count from 1. */
export function findScreen(screen: unknown): string | undefined {
  return typeof screen === 'number' ? SCREENS[screen - 1] : undefined;
}
