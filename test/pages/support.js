import { flatten } from '../support/router.js';

/** Views that are only a label: their file's name. */
export const views = (...names) =>
  Object.fromEntries(names.map((name) => [name, `export default ${JSON.stringify(name.replace(/\.\w+$/, ''))};`]));

export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

export const labelsOf = ({ state }) =>
  flatten(state.root)
    .map(({ component }) => component)
    .filter(Boolean)
    .join(' > ');
