import { notice } from '../ui/blocks.js';
import { link } from '../ui/link.js';
import { View } from '../ui/view.js';

/** For a `**` route inside a section: the sidebar stays, and the route's data says what is missing and where to go. */
export class SectionNotFound extends View {
  static override properties = { missing: {}, section: {} };
  declare missing: string;
  declare section: string;

  override render() {
    const { lang = '' } = this.route.snapshot.params;
    const back = link(`/${lang}/${this.section}`, 'See them all', { class: 'button primary', exact: true });
    return notice('search', `No such ${this.missing}`, 'It may have been renamed or removed.', back);
  }
}

customElements.define('section-not-found', SectionNotFound);
