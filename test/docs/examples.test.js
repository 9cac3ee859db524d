// Type-checks every ts, tsx and vue block of the README and docs/ against the built package, one program for each page.
// Blocks of JavaScript are checked for syntax.
//
// A block is a module. If its first line is a comment such as `// routes.ts` or `<!-- User.vue -->`, it gets that name,
// and the page's other blocks can import it. What a page takes for granted goes in a comment that readers do not see:
//
//   <!-- given
//   declare const router: import('espalier').Router;
//   -->
//
// Such a comment holds global declarations or, if it starts with a file name, a module. As in Vue itself, a template
// sees only what its script declares. A vue block with no name and no script is an excerpt: it is given the binding's
// components, and may use variables that it does not show.

import { readdirSync } from 'node:fs';
import { parseSync } from 'oxc-parser';
import { describe, expect, test } from 'vitest';
import { blocksOf } from '../support/markdown.js';
import { typeErrorsOf } from '../support/type-errors.js';

const EXCERPT_SCRIPT = `<script setup lang="ts">import { Link, Outlet, Redirect } from 'espalier/vue';</script>`;
const UNDECLARED_IN_EXCERPT = /^excerpt-\d+\.vue\S* error TS2339: .* on type 'ComponentPublicInstance</;

const pagesWith = (languages) =>
  ['README.md', 'CONTRIBUTING.md', 'site/index.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
    .filter((page) => page.endsWith('.md'))
    .map((page) => [page, blocksOf(page).filter(({ language }) => languages.includes(language))])
    .filter(([, blocks]) => blocks.length);

test.concurrent.for(pagesWith(['ts', 'tsx', 'vue', 'given']))(
  'the examples in %s compile',
  async ([page, blocks], { expect }) => {
    const files = {};
    for (const [index, { language, code, file }] of blocks.entries()) {
      const isExcerpt = language === 'vue' && !file && !code.includes('<script');
      const name =
        file ?? `${isExcerpt ? 'excerpt' : 'block'}-${index + 1}.${language === 'given' ? 'd.ts' : language}`;
      expect(files, `two blocks are named ${name}`).not.toHaveProperty([name]);
      files[name] = isExcerpt ? code + EXCERPT_SCRIPT : code;
    }
    const errors = await typeErrorsOf(`.cache/${page}`, files);
    expect(errors.filter((error) => !UNDECLARED_IN_EXCERPT.test(error)).join('\n')).toBe('');
  },
);

test.for(pagesWith(['js', 'jsx']))('the JavaScript in %s parses', ([, blocks]) => {
  const errors = blocks.flatMap(({ language, code }) => parseSync(`block.${language}`, code).errors);
  expect(errors.map(({ message, codeframe }) => codeframe ?? message)).toEqual([]);
});

describe('the check of a component', () => {
  const component = (script, template) =>
    `<script setup lang="ts">\nimport { Link } from 'espalier/vue';\n${script}\n</script>\n<template>\n${template}\n</template>`;

  test('finds faults in the script and in the template, on their lines', async () => {
    const errors = await typeErrorsOf('.cache/faulty-components', {
      'Good.vue': component('defineProps<{ id: number }>();', '<Link to="/" class="plain">{{ id.toFixed() }}</Link>'),
      'Import.vue': component('', '<Outlet />'),
      'Name.vue': component('', '{{ missing }}'),
      'OwnProp.vue': component(`import Good from './Good.vue';`, '<Good id="7" />'),
      'Prop.vue': component('', '<Link :to="7" />'),
      'Required.vue': component('', '<Link />'),
      'Script.vue': component(`const id: number = '7';`, '{{ id }}'),
    });
    expect(errors.map((error) => error.split(':')[0])).toEqual([
      'Import.vue(6)',
      'Name.vue(6)',
      'OwnProp.vue(6)',
      'Prop.vue(6)',
      'Required.vue(6)',
      'Script.vue(3)',
    ]);
  });

  test('refuses a template that does not parse', async () => {
    const files = { 'Open.vue': component('', '<p>') };
    await expect(typeErrorsOf('.cache/unparsed-component', files)).rejects.toThrow('missing end tag');
  });
});
