import type { LiveRoute, QueryParams } from 'espalier';
import { queryStateOf } from 'espalier/dom';
import * as react from 'espalier/react';
import * as vue from 'espalier/vue';
import { typeOf } from '../expect.js';

const [query, setQuery] = react.useQueryState('/users/:id', { debounce: 100 });
typeOf(query.page).is<number | undefined>();
setQuery({ page: null }, { push: true });
setQuery(({ page = 1 }) => ({ page: page + 1 }));
// error: 'pgae' does not exist
setQuery({ pgae: 2 });
// error: 'string' is not assignable to type 'number'
setQuery({ page: '2' });
// error: No overload matches
react.useQueryState('/usres');

const [raw, setRaw] = react.useQueryState('/login');
typeOf(raw).is<QueryParams>();
setRaw({ anything: 1 });
react.useQueryState({ push: true })[1]({ anything: 1 });
react.useQueryState(undefined, { push: true })[1]((old) => ({ anything: old.other }));

const [model] = vue.useQueryState('/users/:id');
model.value.page = 2;
vue.useQueryState('/login')[0].value.anything = 'text';
// error: 'string' is not assignable to type 'number'
model.value.page = '2';
// error: read-only
model.value = {};

declare const route: LiveRoute<'/users/:id'>;
typeOf(queryStateOf(route)[0].value.page).is<number | undefined>();
// error: 'pgae' does not exist
queryStateOf(route)[1]({ pgae: 2 });
