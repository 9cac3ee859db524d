// Pictures drawn from a name or a number, so that the app needs no image files.

import { html, svg, type TemplateResult } from 'lit';
import type { Product } from '../data/products.js';

const HUES = [152, 24, 212, 336, 44, 262, 184];

function seedOf(text: string): number {
  return [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 9973, 7);
}

function hueStyle(seed: number): string {
  return `--hue: ${HUES[seed % HUES.length]}`;
}

export function avatar(handle: string): TemplateResult {
  const initials = handle.split('-', 2).map((word) => word.charAt(0).toUpperCase());
  return html`<span class="avatar" style=${hueStyle(seedOf(handle))} aria-hidden="true">${initials}</span>`;
}

const box = (tone: string, x: number, y: number, width: number, height: number) =>
  svg`<rect class=${tone} x=${x} y=${y} width=${width} height=${height} rx="2.5"></rect>`;

const LAYOUTS = [
  svg`${box('dark', 28, 38, 46, 6)}${box('soft', 28, 49, 40, 4)}${box('soft', 28, 56, 32, 4)}${box('mid', 28, 67, 22, 8)}
    ${box('soft', 84, 34, 48, 50)}<circle class="mid" cx="108" cy="59" r="14"></circle>`,
  svg`${box('dark', 28, 33, 34, 5)}
    ${[18, 28, 22, 36, 30, 44].map((height, i) => box(i % 2 ? 'mid' : 'soft', 28 + i * 18, 86 - height, 14, height))}`,
  svg`${[28, 64, 100].map((x, i) => [box(i === 1 ? 'mid' : 'soft', x, 35, 32, 32), box('dark', x, 72, 22, 4), box('soft', x, 80, 30, 3)])}`,
  svg`${box('mid', 28, 34, 24, 54)}
    ${[36, 54, 72].map((y) => [box('soft', 59, y, 12, 12), box('dark', 76, y + 1, 34, 4), box('soft', 76, y + 8, 54, 3)])}`,
];

/** A wireframe of one screen. All the screens of a project share a colour. */
export function screenArt(project: string, screen = 1): TemplateResult {
  const seed = seedOf(project);
  return html`<svg class="art" style=${hueStyle(seed)} viewBox="0 0 160 100" aria-hidden="true">
    <rect class="paper" x="20" y="14" width="120" height="92" rx="5"></rect>
    ${box('dark', 28, 21, 5, 5)}${box('soft', 100, 22, 14, 3)}${box('soft', 118, 22, 14, 3)}
    ${LAYOUTS[(seed + screen) % LAYOUTS.length]}
  </svg>`;
}

const SHAPES = {
  hats: svg`<path class="mid" d="M54 62c0-44 52-44 52 0Z"></path>${box('dark', 38, 60, 84, 8)}`,
  shoes: svg`<path class="mid" d="M42 66V32q14 10 28-2c8 20 48 14 50 36Z"></path>${box('dark', 40, 64, 82, 8)}`,
  bags: svg`<path class="dark" d="M66 40c0-30 28-30 28 0h-4c0-24-20-24-20 0Z"></path><path class="mid" d="M56 38h48l5 42H51Z"></path>`,
};

export function productArt({ id, category }: Product): TemplateResult {
  return html`<svg class="art" style=${hueStyle(id)} viewBox="0 0 160 100" aria-hidden="true">
    ${SHAPES[category]}
  </svg>`;
}
