/** What a reply in a design's thread is: a change, bad news, a question, or talk. Bad news is heard more readily than the rest. */
import { chancesOf } from '../language/intents.js';
import { cuesIn, type Evidence } from './evidence.js';

/** How likely each must be. Talk needs more when the reader has found a value or a hazard in it. */
const SURE = {
  news: 0.4,
  partNews: 0.85,
  partChange: 0.6,
  talk: 0.55,
  talkWithRemark: 0.72,
  talkWithSigns: 0.8,
  talkWithHazard: 0.85,
  talkAgainstValue: 0.95,
  talkOutright: 0.98,
  mostNewsInTalk: 0.25,
  doubt: 0.15,
  hint: 0.04,
  question: 0.5,
};

/** Talk counts things up to this. */
const FEW = 8;

export interface Intent {
  kind: 'change' | 'news' | 'question' | 'talk' | 'unsure';
  /** Beside a change or a question, it holds bad news. */
  news: boolean;
  /** Of bad news, the parts that give a change. */
  changing: string;
  cues: Set<string>;
}

type Verdict = Pick<Intent, 'kind'> & Partial<Intent>;

export const isLikelyNews = (text: string): boolean => chancesOf(text).hold > SURE.news;
export const isLikelyChange = (text: string): boolean => chancesOf(text).change > SURE.partChange;
export const isLikelyTalk = (text: string): boolean => chancesOf(text).talk > SURE.talk;

const hidesNews = ({ parts }: Evidence): boolean => parts.length > 1 && parts.some(({ hold }) => hold > SURE.partNews);
/** A clause that only leans towards bad news is enough, beside a value that the design does not have. */
const hintsAtNews = ({ parts, differs }: Evidence): boolean =>
  differs && parts.some(({ hold }) => hold > SURE.question);
const isCalm = (evidence: Evidence): boolean =>
  evidence.whole.hold < SURE.mostNewsInTalk && !hidesNews(evidence) && !hintsAtNews(evidence) && !evidence.addressed;

/** What cue words settle. */
function byWords(evidence: Evidence): Verdict | undefined {
  const { text, cues, addressed, differs, reading } = evidence;
  const here =
    differs && evidence.parts.some((part) => part.change > SURE.partChange && !cuesIn(part.text).has('elsewhere'));
  const aside = (cues.has('elsewhere') && !evidence.alarmed && !here) || evidence.toColleague;
  // Saying that it is cast, or is not, and no more, is no bad news.
  const status = (cues.has('status') || cues.has('not-cast')) && !/[,.;!?]\s*\S|\?/.test(text) && !differs;
  if (!/[\p{L}\d]/u.test(text) || (aside && !evidence.amends && isCalm(evidence)) || status)
    return { kind: addressed ? 'change' : 'talk' };
  if (cues.has('lacking') && reading.changes.product) return { kind: 'news', news: true, changing: '' };
  const loaded = /\d ?(?:kn|kg|t|tonnes?|tons?)\b/i.test(text) && !cues.has('what-if');
  if (cues.has('giving-way') && loaded) return { kind: 'news', news: true, changing: '' };
  // "35 MPa wrong" names a value, and does not give it.
  if (differs && (cues.has('disowned') || /\d ?[a-z°]+ no\W*$/i.test(text))) return { kind: 'unsure' };
  return undefined;
}

/** "Do all four share the load?" names a value, and proposes none. */
function isInquiry({ text, cues, whole, reading, plain }: Evidence): boolean {
  const figured = reading.facts.some(({ measured }) => measured) && (plain || whole.change > SURE.partNews);
  const asked = text.endsWith('?')
    ? !figured || whole.question > SURE.doubt
    : whole.question > (figured ? SURE.question : SURE.news);
  return cues.has('asking') && !cues.has('what-if') && asked;
}

/** What the reader settles. */
function byReading(evidence: Evidence): Verdict | undefined {
  const { text, whole, cues, differs, addressed, reading } = evidence;
  // "Any product" opens as a question does, but all of it is read, and it lifts a choice.
  const frees = evidence.plain && !text.includes('?') && Object.values(reading.changes).every((to) => to === null);
  const asked = !frees && (whole.question >= SURE.question || isInquiry(evidence));
  if (evidence.shaken && !asked && (differs || whole.talk < SURE.talkWithSigns))
    return { kind: 'change', news: whole.hold > SURE.partNews && !differs };
  // A denial that changes nothing has been misread: "dinnae bother with the spreader".
  const idle = !differs && !reading.doubts.length && reading.facts.length > 0 && !addressed && !text.includes('?');
  if (idle && cues.has('denying') && whole.change > SURE.partChange) return { kind: 'unsure' };
  if (idle && cues.has('dropping') && reading.facts.some(({ measured }) => measured) && whole.talk < SURE.talk)
    return { kind: 'unsure' };
  if (evidence.plain && !asked && whole.talk < (differs ? SURE.talkAgainstValue : SURE.talk))
    return { kind: 'change', news: whole.hold > SURE.partNews && text.split(' ').length > 2 };
  // A new value with its own label is a change, whatever is said round it.
  const labelled =
    differs &&
    reading.doubts.every(({ remark, alarm }) => remark && !alarm) &&
    reading.facts.some(({ measured }) => measured);
  if (
    labelled &&
    !asked &&
    whole.talk < SURE.talkWithHazard &&
    whole.hold < SURE.mostNewsInTalk &&
    !hidesNews(evidence)
  )
    return { kind: 'change' };
  // A value in a clause that sounds like a change is never passed over as talk.
  const tucked = differs && !reading.doubts.length && evidence.parts.some(({ change }) => change > SURE.partNews);
  return tucked && !asked && whole.talk > SURE.talk && whole.talk < SURE.talkOutright
    ? { kind: 'change', news: hidesNews(evidence) }
    : undefined;
}

function talkBar({ alarmed, remarked, differs, amends, reading, whole, cues }: Evidence): number {
  if (amends && cues.has('retracting')) return SURE.talkOutright;
  if (differs && reading.facts.some(({ measured, value }) => measured && Number(value) > FEW)) return SURE.talkOutright;
  if (differs && !reading.doubts.length && whole.change > SURE.hint) return SURE.talkAgainstValue;
  if (alarmed) return SURE.talkWithHazard;
  if (differs || amends) return SURE.talkWithSigns;
  return remarked ? SURE.talkWithRemark : SURE.talk;
}

/** What the learned model settles. */
function byChances(evidence: Evidence): Verdict {
  const { text, whole, cues, differs, addressed } = evidence;
  const { doubts, ignored, facts } = evidence.reading;
  const calm = isCalm(evidence);
  const terse = !ignored.length && /\p{L}{4}/u.test(text) && text.length < 20;
  const asks = text.endsWith('?') && (whole.question > SURE.doubt || terse);
  if (cues.has('requesting') && !differs && !evidence.toColleague && calm && whole.talk < SURE.talkOutright)
    return { kind: 'question' };
  if (calm && !asks && whole.talk > talkBar(evidence)) return { kind: 'talk' };
  const changed = differs && !doubts.length && ignored.length < 3;
  if (whole.hold > Math.max(whole.change, whole.question, changed ? SURE.partNews : SURE.news))
    return { kind: 'news', news: true };
  const news = hidesNews(evidence) || whole.hold > (evidence.alarmed ? SURE.doubt : SURE.news);
  // A statement is not let off as a question, however like one it sounds.
  const isAsked = text.includes('?') || cues.has('asking') || (text.split(' ').length < 5 && !evidence.remarked);
  if (isInquiry(evidence) || (isAsked && whole.question > Math.max(whole.change, asks ? 0 : whole.talk)))
    return { kind: 'question', news };
  // One known word among many unknown ones is no change: "a cracking pork pie".
  const stray = ignored.length > 3 && !facts.some(({ measured }) => measured) && whole.change < SURE.partChange;
  if (stray && !addressed) return { kind: calm && !differs && whole.talk > SURE.talk ? 'talk' : 'unsure' };
  const changes = whole.change > whole.talk || (differs && !doubts.length && whole.talk < SURE.talk);
  return addressed || changes ? { kind: 'change', news } : { kind: 'unsure' };
}

export function intentOf(evidence: Evidence): Intent {
  const { text, whole, parts, cues, reading } = evidence;
  const own = parts.flatMap((part) => (part.change > SURE.partChange ? part.text : [])).join(', ');
  const changing = own || (whole.change > SURE.doubt && !reading.doubts.some(({ alarm }) => alarm) ? text : '');
  const verdict = byWords(evidence) ?? byReading(evidence) ?? byChances(evidence);
  // A product beside a "no" may be one that can't be had.
  const wanting = verdict.kind === 'talk' && cues.has('denying') && reading.facts.some(({ key }) => key === 'product');
  const halfRead = verdict.kind === 'change' && !verdict.news && cuesIn(reading.ignored.join(', ')).has('scaling');
  return { news: false, changing, cues, ...verdict, ...((wanting || halfRead) && { kind: 'unsure' }) };
}
