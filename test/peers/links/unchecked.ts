import { Router as AngularRouter } from '@angular/router';
import { createMemoryRouter } from 'react-router';
import { createMemoryHistory, createRouter } from 'vue-router';

declare const angular: AngularRouter;
angular.navigate(['/usres']);

createMemoryRouter([{ path: '/users' }]).navigate('/usres');

const routes = [{ path: '/users', name: 'users', component: {} }] as const;
createRouter({ routes, history: createMemoryHistory() }).push({ name: 'usres' });
