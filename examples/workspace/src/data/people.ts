import { pick } from './sample.js';

export interface Person {
  readonly handle: string;
  readonly role: string;
  readonly team: string;
}

const TEAMS = ['Design', 'Research', 'Brand', 'Web', 'Mobile', 'Content', 'Motion', 'Retail'];
const ROLES = ['lead', 'reviewer', 'partner', 'intern'];

export const people: readonly Person[] = ROLES.flatMap((role) =>
  TEAMS.map((team) => ({ handle: `${team.toLowerCase()}-${role}`, role: `${team} ${role}`, team })),
);

export function findPerson(handle: unknown): Person | undefined {
  return people.find((person) => person.handle === handle);
}

export function someone(index: number): string {
  return pick(people, index).handle;
}
