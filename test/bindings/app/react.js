import * as binding from 'espalier/react';
import * as React from 'react';
import * as ReactDOM from 'react-dom';
import { createRoot } from 'react-dom/client';
import { attributesOf, fromMarkup } from './markup.js';

const { createElement, StrictMode, useImperativeHandle, useInsertionEffect, useRef } = React;
const { Link, Outlet, RouterProvider } = binding;

/** For the tests of this binding alone. */
export const api = { ...React, ...ReactDOM, ...binding, createRoot, h: createElement };

// In development React 18 reports each error of a render to the window, even one that a boundary takes. React 19 logs it.
if (React.version.startsWith('18.')) {
  addEventListener('error', (event) => {
    event.preventDefault();
    console.error(String(event.error));
  });
}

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

/** An insertion effect is the one kind that neither StrictMode nor <Activity> runs again. */
function useLifetime(onBuild, onDestroy) {
  const element = useRef();
  useInsertionEffect(() => {
    onBuild();
    if (React.Activity) return () => void onDestroy();
    // Before 19.2 React does not clean it up in a hidden view, so the page is watched for the view's element to go.
    const observer = new MutationObserver(() => {
      if (element.current?.isConnected) return;
      observer.disconnect();
      onDestroy();
    });
    observer.observe(document, { childList: true, subtree: true });
  }, []);
  return (node) => void (element.current ??= node);
}

export function component({ name, render, leaveGuard = () => true, onBuild, onDestroy }) {
  return function View({ ref, error, retry }) {
    const params = binding.useParams();
    const queryParams = binding.useQueryParams();
    const query = binding.useParsedQuery();
    const data = binding.useRouteData();
    binding.useLeaveGuard(leaveGuard);
    useImperativeHandle(ref, () => ({ id: name }));
    const track = useLifetime(onBuild, onDestroy);
    const onClick = ({ target }) => target.matches('[data-retry]') && retry?.();
    return h(
      'section',
      { id: name, onClick, ref: track },
      nodesOf(render({ params, queryParams, query, data, error })),
    );
  };
}

export function mount(router, container, markup) {
  // React 18 warns of a root in the body.
  const root = createRoot(container.appendChild(document.createElement('div')));
  ReactDOM.flushSync(() => root.render(h(StrictMode, null, [h(RouterProvider, { router }, nodesOf(markup))])));
  return () => root.unmount();
}
