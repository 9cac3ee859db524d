import { CHILDREN, sectionsOf } from '../table.mjs';

export const SECTIONS = sectionsOf(1000);

const WITH_PARAM = CHILDREN.filter((child) => child.includes(':id'));

/** Every app shows these links, marks the active one, and has the route's `id` in a heading. */
export const LINKS = Array.from({ length: 2000 }, (_, index) => {
  const section = SECTIONS[index % SECTIONS.length];
  const route = `/${section}/${WITH_PARAM[Math.floor(index / SECTIONS.length) % WITH_PARAM.length]}`;
  const id = String(index);
  return { id, route, url: route.replace(':id', id) };
});

/** The nested table, with whatever a router wants on a section and on a child. */
export function tableWith(sectionKeys, childKeys, prefix = '') {
  return SECTIONS.map((section) => ({
    path: prefix + section,
    ...sectionKeys,
    children: CHILDREN.map((path) => ({ path, ...childKeys })),
  }));
}
