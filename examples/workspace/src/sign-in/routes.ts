import { defineRoutes } from 'espalier';
import { SignInPage } from './sign-in-page.js';
import './sign-in.css';

export default defineRoutes([
  {
    path: '',
    title: 'Sign in',
    parseQuery: ({ returnUrl = '/' }) => ({ returnUrl: String(returnUrl) }),
    component: SignInPage,
  },
]);
