import { mountRouter } from 'espalier/dom';
import { router } from './router.js';

mountRouter(router);
await router.start();
