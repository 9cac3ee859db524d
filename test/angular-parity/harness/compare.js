import { isDeepStrictEqual } from 'node:util';
import { angular } from './angular.js';
import { espalier } from './espalier.js';
import { excusesFor } from './excuses.js';
import { openCase } from './play.js';

const STATE = ['url', 'tree', 'views', 'title', 'history', 'loadedComponents'];

/**
 * Plays a case in both routers, step by step, and gives the first disagreement that has no excuse. An excused one ends
 * the case if it leaves the routers in different states. `onStep` hears of every step that was compared.
 */
export async function compareCase(testCase, onStep = () => {}) {
  const sides = [await openCase(angular, testCase)];
  try {
    sides.push(await openCase(espalier, testCase));
    for (const [index, step] of testCase.steps.entries()) {
      const { seen: theirs, notes: theirNotes } = await sides[0].play(step);
      const { seen: ours, notes: ourNotes } = await sides[1].play(step);
      const keys = Object.keys({ ...theirs, ...ours }).filter((key) => !isDeepStrictEqual(theirs[key], ours[key]));
      const facts = { testCase, index, step, keys, theirs, ours, theirNotes, ourNotes };
      const excuses = excusesFor(facts);
      if (!excuses) return facts;
      onStep(facts, excuses);
      if (keys.some((key) => STATE.includes(key))) break;
      if (!step.link && loadsOf(theirs) !== loadsOf(ours)) break;
    }
    return undefined;
  } finally {
    for (const { app } of sides) app.close();
  }
}

const loadsOf = ({ log }) => String(log.filter((line) => line.startsWith('loadChildren')));
