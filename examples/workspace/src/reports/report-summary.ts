import { people } from '../data/people.js';
import { products } from '../data/products.js';
import { projects, SCREENS } from '../data/projects.js';
import { facts } from '../ui/blocks.js';
import { View } from '../ui/view.js';

export class ReportSummary extends View {
  override render() {
    return facts({
      Projects: projects.length,
      Screens: projects.length * SCREENS.length,
      Products: products.length,
      Members: people.length,
    });
  }
}

customElements.define('report-summary', ReportSummary);
