/** What a reply in a design's thread is: a change, bad news, a question, or talk. Bad news is heard more readily than the rest. */
import { sameValue, type Values } from '../core/inputs.js';
import type { Reading } from '../core/reading/index.js';
import { classifier } from '../language/classifier.js';
import { tokenise } from '../language/tokens.js';
import { Vocabulary } from '../language/vocabulary.js';
import { lazy } from '../lazy.js';

const judge = classifier<'change' | 'hold' | 'question' | 'talk'>('intents');
const vocabulary = lazy(() => new Vocabulary(['signs/thread']));

/** How likely each must be. Talk needs more when the reader has found a value or a hazard in it. */
const SURE = {
  news: 0.4,
  partNews: 0.85,
  partChange: 0.6,
  talk: 0.55,
  talkWithSigns: 0.8,
  talkAgainstValue: 0.95,
  mostNewsInTalk: 0.2,
  doubt: 0.15,
  question: 0.5,
};

/** The concepts of prompts/words/signs/thread.txt that a reply holds. */
function cuesIn(text: string): Set<string> {
  const { tokens } = tokenise(text);
  const cues = new Set<string>();
  for (let at = 0; at < tokens.length; at++) {
    const match = vocabulary().match(tokens, at);
    for (const concept of match?.concepts ?? []) cues.add(concept);
    if (match?.concepts.some((concept) => concept === 'harmless' || concept === 'not-cast')) at = match.end - 1;
  }
  return cues;
}

export interface Intent {
  kind: 'change' | 'news' | 'question' | 'talk' | 'unsure';
  /** Beside a change or a question, it holds bad news. */
  news: boolean;
  /** Of bad news, the parts that give a change. */
  changing: string;
  cues: Set<string>;
}

/** Talk mentions these, and they change no figure. */
const IDLE_KEYS = ['sketch', 'quantity', 'job'];

const partsOf = (text: string): string[] =>
  text.split(/[,.;!?]+(?:\s+|$)|\s+(?:and|but|so|also|-)\s+/i).filter((part) => /\S\s+\S/.test(part));

export const isLikelyNews = (text: string): boolean => judge(text).hold > SURE.news;
export const isLikelyTalk = (text: string): boolean => judge(text).talk > SURE.talk;

/** `held` is what the design relies on, stated or assumed. */
export function intentOf(
  text: string,
  { changes, doubts, ignored, facts }: Reading,
  held: Values,
  addressed: boolean,
): Intent {
  const whole = judge(text);
  const cues = cuesIn(text);
  const parts = partsOf(text).map((part) => ({ part, ...judge(part) }));
  const changingParts = parts.flatMap(({ part, change }) => (change > SURE.partChange ? part : [])).join(', ');
  const changing = changingParts || (whole.change > SURE.doubt && !doubts.some(({ alarm }) => alarm) ? text : '');
  const hidden = parts.length > 1 && parts.some(({ hold }) => hold > SURE.partNews);
  const as = (kind: Intent['kind'], news = false): Intent => ({ kind, news, changing, cues });

  const differs = Object.entries(changes).some(
    ([key, value]) => !IDLE_KEYS.includes(key) && !sameValue(value ?? undefined, held[key]),
  );
  const alarmed = doubts.some(({ alarm, kind }) => alarm || kind === 'refusal');
  // Something that the design relies on is said to be missing, or is in doubt.
  const lost = (key: string): boolean => held[key] === true && changes[key] !== true;
  const shaken = Object.keys(changes).some(lost) || doubts.some(({ keys }) => keys.length === 1 && keys.every(lost));
  const remarked = doubts.some(({ remark }) => remark);
  const called = /(?:^|\s)@\w/.test(text) || ignored.includes(/^(\p{L}+), /u.exec(text)?.[1] ?? '');
  const toColleague = called && text.endsWith('?') && !remarked && !alarmed && !shaken && !cues.has('report');
  // A figure beside a word of correction, or beside one of the design's own words, may be a new value.
  const amends =
    /\d/.test(text) && (cues.has('amending') || (facts.length > 0 && !cues.has('elsewhere') && !toColleague));
  const calm = whole.hold < SURE.mostNewsInTalk && !hidden && !addressed;

  if (!/[\p{L}\d]/u.test(text) || (((cues.has('elsewhere') && !alarmed) || toColleague) && !amends && calm))
    return as(addressed ? 'change' : 'talk');
  // Saying that it is cast, or is not, and no more, is no bad news.
  if ((cues.has('status') || cues.has('not-cast')) && !/[,.;!?]\s*\S|\?/.test(text) && !differs)
    return as(addressed ? 'change' : 'talk');
  if (cues.has('lacking') && changes.product) return { ...as('news', true), changing: '' };
  // "35 MPa wrong" names a value, and does not give it.
  if (differs && (cues.has('disowned') || /\d ?[a-z°]+ no\W*$/i.test(text))) return as('unsure');
  if (shaken && whole.question < SURE.question) return as('change', whole.hold > SURE.partNews && !differs);
  // A denial that changes nothing has been misread: "dinnae bother with the spreader".
  const idle = !differs && !doubts.length && facts.length > 0 && !addressed && !text.includes('?');
  if (idle && cues.has('denying') && whole.change > SURE.partChange) return as('unsure');
  // The reader has made sense of every word.
  const plain = Object.keys(changes).some((key) => !IDLE_KEYS.includes(key)) && !doubts.length && !ignored.length;
  if (plain && whole.question < SURE.question && whole.talk < (differs ? SURE.talkAgainstValue : SURE.talk))
    return as('change', whole.hold > SURE.partNews);
  const asks =
    text.endsWith('?') &&
    (whole.question > SURE.doubt || (!ignored.length && /\p{L}{4}/u.test(text) && text.length < 20));
  if (
    calm &&
    !asks &&
    whole.talk > (alarmed ? SURE.talkAgainstValue : remarked || differs || amends ? SURE.talkWithSigns : SURE.talk)
  )
    return as('talk');
  const changed = differs && !doubts.length && ignored.length < 3;
  if (whole.hold > Math.max(whole.change, whole.question, changed ? SURE.partNews : SURE.news)) return as('news', true);
  const news = hidden || whole.hold > (alarmed ? SURE.doubt : SURE.news);
  // A statement is not let off as a question, however like one it sounds.
  const isAsked = text.includes('?') || cues.has('asking') || (text.split(' ').length < 5 && !remarked);
  if (isAsked && whole.question > Math.max(whole.change, asks ? 0 : whole.talk)) return as('question', news);
  // One known word among many unknown ones is no change: "a cracking pork pie".
  const stray = ignored.length > 3 && !facts.some(({ measured }) => measured) && whole.change < SURE.partChange;
  if (stray && !addressed) return as(calm && whole.talk > SURE.talk ? 'talk' : 'unsure');
  if (addressed || whole.change > whole.talk || (differs && !doubts.length && whole.talk < SURE.talk))
    return as('change', news);
  return as('unsure');
}
