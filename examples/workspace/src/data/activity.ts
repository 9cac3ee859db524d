import { someone } from './people.js';
import { projects, type Project } from './projects.js';
import { pick, times } from './sample.js';

export interface Happening {
  readonly kind: 'comments' | 'screens';
  readonly author: string;
  readonly project: Project;
}

export interface Day {
  readonly id: string;
  readonly name: string;
  readonly happenings: readonly Happening[];
}

export const days: readonly Day[] = ['Today', 'Yesterday', 'This week', 'Earlier'].map((name, day) => ({
  id: name.toLowerCase().replace(' ', '-'),
  name,
  happenings: times(8 + day * 6, (index) => ({
    kind: pick(['comments', 'screens', 'comments'], index),
    author: someone(day + index * 3),
    project: pick(projects, day + index * 5),
  })),
}));
