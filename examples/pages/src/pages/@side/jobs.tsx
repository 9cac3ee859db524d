import { Link } from 'espalier/react';

export default function Jobs() {
  return (
    <aside>
      <h2>Jobs</h2>
      <small>This panel is in the URL, and stays open as you browse.</small>
      <ul>
        <li>Tie in the pear’s top tier</li>
        <li>Cover the fig</li>
        <li>Tighten the wires</li>
      </ul>
      <Link to={{ outlets: { side: null } }} exact>
        Close
      </Link>
    </aside>
  );
}
