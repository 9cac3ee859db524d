// The build that Node picks. It does less in a navigation than the one for browsers, and so sets a higher bar.
import { open as openRouter } from './tanstack.mjs';

export const open = (sections, url) => openRouter(sections, url, true);
