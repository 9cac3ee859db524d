import * as binding from 'espalier/react';
import * as React from 'react';
import * as ReactDOM from 'react-dom';
import { createRoot } from 'react-dom/client';
import { attributesOf, fromMarkup } from './markup.js';

const { createElement, StrictMode, useImperativeHandle, useInsertionEffect } = React;
const { Link, Outlet, RouterProvider } = binding;

/** For the tests of this binding alone. */
export const api = { ...React, ...ReactDOM, ...binding, createRoot, h: createElement };

const PROP_NAMES = { class: 'className', for: 'htmlFor', tabindex: 'tabIndex', value: 'defaultValue' };
const BOOLEANS = ['hidden', 'disabled', 'inert', 'open'];
const camelCase = (name) => name.replace(/(?<=\w)-(\w)/g, (_, letter) => letter.toUpperCase());

function propsOf(element) {
  const { style } = element;
  const props = attributesOf(element).map(([name, value]) => {
    if (name === 'style') return [name, Object.fromEntries([...style].map((key) => [camelCase(key), style[key]]))];
    if (name === 'autofocus') return ['autoFocus', true];
    return [PROP_NAMES[name] ?? name, BOOLEANS.includes(name) || value];
  });
  return Object.fromEntries(props);
}

const h = (type, props, children) => createElement(type, props, ...children);
const nodesOf = (markup) => fromMarkup(markup, { h, Outlet, Link, propsOf });

export function component({ name, render, leaveGuard = () => true, onBuild, onDestroy }) {
  return function View({ ref, error, retry }) {
    const params = binding.useParams();
    const queryParams = binding.useQueryParams();
    const query = binding.useParsedQuery();
    const data = binding.useRouteData();
    binding.useLeaveGuard(leaveGuard);
    useImperativeHandle(ref, () => ({ id: name }));
    // The one effect that neither StrictMode nor <Activity> runs again.
    useInsertionEffect(() => (onBuild(), () => void onDestroy()), []);
    const onClick = ({ target }) => target.matches('[data-retry]') && retry?.();
    return h('section', { id: name, onClick }, nodesOf(render({ params, queryParams, query, data, error })));
  };
}

export function mount(router, container, markup) {
  const root = createRoot(container);
  ReactDOM.flushSync(() => root.render(h(StrictMode, null, [h(RouterProvider, { router }, nodesOf(markup))])));
  return () => root.unmount();
}
