import { createRouter, memoryHistory } from 'espalier';
import * as react from 'espalier/react';
import { Link, Outlet, RouterProvider, type LinkProps } from 'espalier/react';
import { createRef } from 'react';
import { typeOf } from '../expect.js';
import { routes } from './routes.js';

export const valid = [
  <RouterProvider router={createRouter({ routes, history: memoryHistory() })} />,
  <Outlet name="side" />,
  <Link
    to="../edit"
    exact
    ref={createRef<HTMLAnchorElement>()}
    target="_blank"
    onClick={(e) => e.currentTarget.href}
  />,
  <Link to={{ to: '/users/:id', params: { id: 7 } }} options={{ replaceUrl: true }} />,
  <Link to={{ outlets: { side: { to: 'chat/:room', params: { room: 'a' } } } }} />,
];

export const MenuLink = (props: LinkProps) => <Link {...props} className="menu" />;

export const invalid = [
  // error: Did you mean '"/login"'?
  <Link to={{ to: '/logim' }} />,
  // error: Property 'params' is missing
  <Link to={{ to: '/users/:id' }} />,
  // error: 'string' is not assignable to type 'number'
  <Link to={{ to: '/users/:id', params: { id: '7' } }} />,
  // error: 'sidebar' does not exist
  <Link to={{ outlets: { sidebar: null } }} />,
  // error: 'href' does not exist
  <Link to="/login" href="/login" />,
];

typeOf(react.useParams('/users/:id')).is<{ id: number }>();
typeOf(react.useParams().anything).is<string>();
typeOf(react.useRouteData('/users/:id').name).is<string>();
typeOf(react.useRoute('/users/:id/(side:chat/:room)').params).is<{ id: number; room: string }>();
react.useParsedQuery('/users/:id').page?.toFixed();
// error: '"/usres"' is not assignable
react.useParams('/usres');
// error: Did you mean '"/login"'?
react.useRouter().navigate({ to: '/logim' });
// error: Did you mean '"/login"'?
react.useLink({ to: '/logim' });
// error: 'undefined' is not assignable
react.useLeaveGuard(() => undefined);
