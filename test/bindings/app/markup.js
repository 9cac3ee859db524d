/** Turns HTML into a framework's virtual nodes, with its own `Outlet` and `Link` for the DOM binding's elements. */
export function fromMarkup(markup, { h, Outlet, Link, propsOf }) {
  function convert(node) {
    if (!(node instanceof Element)) return node.data;
    if (node.localName === 'espalier-outlet') return h(Outlet, { name: node.getAttribute('name') ?? undefined }, []);
    if (node.localName !== 'espalier-link') return h(node.localName, propsOf(node), childrenOf(node));

    const anchor = node.querySelector('a');
    const link = {
      to: node.hasAttribute('data-to') ? JSON.parse(node.dataset.to) : node.getAttribute('to'),
      options: JSON.parse(node.dataset.options ?? '{}'),
      exact: node.hasAttribute('exact'),
      activeClass: node.getAttribute('active-class') ?? undefined,
    };
    return h(Link, { ...propsOf(anchor), ...link }, childrenOf(anchor));
  }

  const childrenOf = (node) => [...node.childNodes].map(convert);
  return childrenOf(Object.assign(document.createElement('template'), { innerHTML: markup }).content);
}

export const attributesOf = (element) => [...element.attributes].map(({ name, value }) => [name, value]);
