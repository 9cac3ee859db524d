import { useBinding } from '../bindings/support.js';

/** Gives `open(path, setUp, argument)`. `setUp` gets Vue and the binding, and gives the routes and the root component. */
export function useVueApp(mode) {
  const openApp = useBinding('vue', mode);
  return (path, setUp, argument) =>
    openApp(
      path,
      `async (argument) => {
        const { createApp, Outlet, EspalierPlugin } = kit.api;
        const { routes, App = Outlet, ...options } = (${setUp})(kit.api, argument);
        window.router = createRouter({ routes, history: browserHistory(), ...options });
        await router.start();
        window.heard = [];
        window.app = createApp(App).use(EspalierPlugin, router);
        app.config.errorHandler = (error) => (options.errorComponent ? heard.push(error.message) : console.error(error));
        app.mount(document.body);
      }`,
      argument,
    );
}
