import { defineRoutes } from 'espalier';
import { AccountPage } from './account-page.js';
import { AccountProfile } from './account-profile.js';
import { NotificationSettings } from './notification-settings.js';

export default defineRoutes([
  {
    path: '',
    title: 'Account',
    resolve: { handle: (_route, _state, { context }) => context.session.handle },
    component: AccountPage,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'profile' },
      { path: 'profile', component: AccountProfile },
      { path: 'notifications', component: NotificationSettings },
    ],
  },
]);
