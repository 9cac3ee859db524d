/** A tour of the app. Each URL is one to try. */
export const chapters = [
  {
    id: 'panels',
    heading: 'Panels',
    text: 'The inbox, the updates and any modal each have a place in the URL. Paste it into a new tab and all of them come back. Back closes whichever you opened last.',
    urls: [
      '/projects/list(inbox:boards/1/threads/2)',
      '/activity(inbox:boards//updates:feed/releases)',
      '/projects/checkout/overview(modal:share/checkout)',
    ],
  },
  {
    id: 'filters',
    heading: 'Filters',
    text: 'A filter can be a matrix param, a query param or an optional segment. The list is built once and told of each change.',
    urls: ['/projects/list;status=review', '/projects/list?q=re', '/products/hats/gallery'],
  },
  {
    id: 'patterns',
    heading: 'Paths',
    text: 'A param can take many segments, part of one, or only the values that you allow.',
    urls: ['/browse/brand/logos', '/@design-lead', '/fr/projects/list'],
  },
  {
    id: 'redirects',
    heading: 'Shortcuts',
    text: 'Old addresses keep working, and short ones lead to long ones.',
    urls: ['/catalog/2/specs', '/go/newest', '/go/inbox', '/go/me'],
  },
  {
    id: 'guards',
    heading: 'Guards',
    text: 'Your account asks you to sign in, then takes you where you were going. A project’s settings ask before you leave changes unsaved.',
    urls: ['/account/notifications', '/projects/checkout/settings'],
  },
  {
    id: 'waiting',
    heading: 'Waiting and failing',
    text: 'A slow page shows a placeholder in its own outlet. A failed one says why, and lets you try again.',
    urls: ['/reports/usage', '/reports/exports'],
  },
  {
    id: 'coming-back',
    heading: 'Coming back',
    text: 'The list of people keeps its filter while you visit a profile. A screen opens over its project, under an address that opens the full console in a new tab.',
    urls: ['/people', '/projects/checkout/screens'],
  },
  {
    id: 'wrong-turns',
    heading: 'Wrong turns',
    text: 'A section or a panel answers for its own missing pages, and the app for all the rest.',
    urls: ['/products/999', '/people(inbox:boards/99)', '/nowhere'],
  },
];
