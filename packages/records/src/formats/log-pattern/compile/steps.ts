// Works out how to find the end of each variable of a pattern, and throws if that is ambiguous.
import { excerpt } from '../../../errors.js';
import type { Step } from '../pattern.js';
import { badPattern, type Escaping, type ValueKind, type Variable } from './variable.js';

/** A variable and its surroundings. */
export interface Slot extends Variable {
  readonly before: string;
  readonly after: string;
  readonly inQuotes: boolean;
}

/** The characters that each kind of value can contain. Servers escape quotes and control characters. */
const ANY_TEXT = /^[^"\p{Cc}]+$/u;
const ALPHABETS: Readonly<Record<ValueKind, RegExp>> = {
  number: /^[\d.]+$/,
  token: /^[\w-]+$/,
  address: /^[\w.:%-]+$/,
  name: /^[\w.:[\]-]+$/,
  time: /^[\w:/+-]+$/,
  url: /^[^ "\p{Cc}]+$/u,
  list: /^[\w.:,/[\] -]+$/,
  user: ANY_TEXT,
  prose: ANY_TEXT,
  unknown: ANY_TEXT,
};

const canHold = ({ kind, alphabet = ALPHABETS[kind] }: Slot, text: string): boolean =>
  alphabet.test(text);
const isFreeText = ({ kind }: Slot): boolean => ALPHABETS[kind] === ANY_TEXT;
/** Returns whether a slot is free text at the end of the line, such as a message. */
const takesRest = (slot: Slot): boolean => slot.after === '' && isFreeText(slot);
const startsWithSlash = (slot: Slot | undefined): boolean =>
  /^(request_)?uri$/.test(slot?.name ?? '');

const isBracketedTime = (slot: Slot | undefined): boolean =>
  slot?.kind === 'time' &&
  slot.before.endsWith('[') &&
  slot.after.startsWith(']') &&
  !slot.inQuotes;

/**
 * A list is parsed as a list only if a space or the end of the line follows it. Otherwise it is read as
 * text.
 */
const isOpenList = ({ kind, after }: Slot): boolean =>
  kind === 'list' && /^( (?!: )|$)/.test(after);

function contentOf(slot: Slot): Step['content'] {
  if (isBracketedTime(slot)) return 'time';
  if (isOpenList(slot)) return 'list';
  const isEnclosed = slot.before.endsWith('"') && slot.after.startsWith('"') && slot.inQuotes;
  if (isEnclosed || isFreeText(slot) || slot.kind === 'list') return 'text';
  return slot.name === 'remote_ident' ? 'ident' : 'word';
}

/** Returns the step for a variable that ends at the first occurrence of the literal after it. */
function plainStep(slot: Slot): Step {
  const content = contentOf(slot);
  return {
    name: slot.written,
    content,
    after: slot.after,
    inQuotes: slot.inQuotes,
    innerSpaces: content === 'word' ? (slot.spaces ?? 0) : 0,
    mayBeEmpty: content === 'text' || content === 'list' || slot.kind === 'name',
  };
}

function ambiguous(a: Slot, b: Slot, why: string): never {
  const advice = 'Put them in quotes, or a tab between them.';
  throw badPattern(
    `it is ambiguous where ${a.written} ends and ${b.written} starts, because ${why}. ${advice}`,
  );
}

/** Returns the run of slots from `first` on that are all separated by the same literal. */
function runFrom(slots: readonly Slot[], first: number): Slot[] {
  let last = first;
  while (last + 1 < slots.length && slots[last]!.after === slots[first]!.after) last++;
  return slots.slice(first, last + 1);
}

/**
 * Returns the step for a variable that can contain the one-character literal after it. If no later variable
 * of its run can contain that character, the variable's end is found by counting back from the end of the
 * run. Otherwise it returns `undefined`.
 */
function countingBack(run: readonly Slot[], isLast: boolean): Step | undefined {
  const [slot, ...later] = run as [Slot, ...Slot[]];
  const { after: anchor } = run.at(-1)!;
  const isAnchored = anchor === '' ? isLast : anchor.length > 1 || !canHold(slot, anchor);
  const isCountable = slot.after.length === 1 && slot.after < '\x7f' && anchor !== slot.after;
  if (!isAnchored || !isCountable || later.some((each) => canHold(each, slot.after)))
    return undefined;
  const inner = slot.after === ' ' ? later.reduce((sum, { spaces = 0 }) => sum + spaces, 0) : 0;
  return { ...plainStep(slot), anchor, stepsBack: later.length + inner };
}

/**
 * Returns the steps of a run in which each variable ends at the first occurrence of its literal. No value
 * but the last of the line may then contain that literal. Another value that does makes a bad row, or moves the rest into that last one.
 */
function strictSteps(run: readonly Slot[]): Step[] {
  const [first, second] = run as [Slot, Slot];
  const { after } = first;
  if (after.trim() === '') {
    const [a, b] = run.filter((slot) => canHold(slot, after));
    // A header such as the referer has whatever the client sent.
    const isLikely = (slot: Slot): boolean =>
      slot.kind === 'prose' && (!takesRest(slot) || a!.name.startsWith('http_'));
    if (b && run.some(isLikely)) ambiguous(a!, b, 'both can hold spaces');
    const asWord = (step: Step): Step =>
      step.content === 'text' ? { ...step, content: 'word' } : step;
    return run.map(plainStep).map(asWord);
  }
  if (!isFreeText(first) && first.kind !== 'url' && first.kind !== 'list' && canHold(second, after))
    ambiguous(first, second, `both can hold ${excerpt(after)}`);
  return run.map((slot) => ({ ...plainStep(slot), excludes: after }));
}

/** Returns the steps of one or more slots from `at` on. */
function stepsFrom(slots: readonly Slot[], at: number): Step[] {
  const [slot, next] = [slots[at]!, slots[at + 1]];
  const step = plainStep(slot);
  if (!next) return [step];
  if (slot.after === '') {
    if (!startsWithSlash(next) || canHold(slot, '/'))
      ambiguous(slot, next, 'nothing stands between them');
    return [{ ...step, anchor: '/' }];
  }
  if (slot.kind === 'user' && slot.after === ' [' && isBracketedTime(next))
    return [{ ...step, content: 'user', anchor: next.after, stepsBack: 1 }];
  if (step.content === 'list' || step.content === 'time' || !canHold(slot, slot.after))
    return [step];
  const run = runFrom(slots, at);
  const counted = countingBack(run, at + run.length === slots.length);
  if (counted) return [counted];
  // The last slot of the run may need another kind of step, because a different literal follows it.
  const strict = strictSteps(run);
  const [last, ...rest] = stepsFrom(slots, at + run.length - 1);
  const { content, excludes } = strict.at(-1)!;
  const guarded =
    last!.content === 'user' || last!.excludes || takesRest(run.at(-1)!)
      ? last!
      : { ...last!, content, excludes };
  return [...strict.slice(0, -1), guarded, ...rest];
}

/**
 * An application's log ends in a message, which has no escapes. Such a log pads its other fields too, whereas an
 * empty value of a server is also two spaces.
 */
function inApplicationLog(step: Step, slot: Slot, isLast: boolean): Step {
  if (slot.kind !== 'unknown' || slot.inQuotes) return step;
  if (!isLast) return { ...step, isPadded: true };
  return { ...step, content: 'rest', isVerbatim: true, isPadded: slot.before === ' ' };
}

export function stepsOf(slots: readonly Slot[], escaping: Escaping): Step[] {
  const steps: Step[] = [];
  while (steps.length < slots.length) steps.push(...stepsFrom(slots, steps.length));
  // With these two, nginx writes nothing for a variable that is not set.
  if (escaping === 'none' || escaping === 'json')
    return steps.map((step) => ({ ...step, mayBeEmpty: true, isVerbatim: escaping === 'none' }));
  const last = slots.at(-1)!;
  return escaping === 'unstated' && last.kind === 'unknown' && takesRest(last)
    ? steps.map((step, i) => inApplicationLog(step, slots[i]!, slots[i] === last))
    : steps;
}
