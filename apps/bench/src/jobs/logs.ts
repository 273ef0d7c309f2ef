// Whole processes, from start to exit, with the file in the page cache.
import type { EventsVariant } from '../data.js';
import { type Job, versus } from '../job.js';
import { type Input, racesOf } from './races.js';

const { program, race } = racesOf('logs');

const requests: Input = (data) => [data.requests];
const events =
  (variant: EventsVariant = 'plain'): Input =>
  (data) => [data.eventsAs(variant)];

function variant(name: EventsVariant, title: string): Job {
  return {
    id: `logs/${name}`,
    title: `Flat JSON Lines, ${title}`,
    ours: program('events', 'ours', events(name)),
    against: [versus('our plain case', 0.5, program('events', 'ours', events()))],
  };
}

export const jobs: Job[] = [
  race('requests', "Time by URL, pino's JSON Lines", requests, 'readline', 7),
  race('events', 'Sum by key, flat JSON Lines', events(), 'readline', 4.5),
  race('logfmt', 'Time by path, logfmt', (data) => [data.logfmt], 'readline', 3),
  race('pattern', 'Time by path, an nginx `log_format`', (data) => [data.timedLog], 'readline', 3),
  variant('escapes', 'with escapes in each wanted string'),
  variant('accents', 'with accents in each wanted string'),
  variant('shuffled', 'with keys in changing order'),
  variant('spaces', 'with spaces after colons and commas'),
];
