import { describe, expect, it } from 'vitest';
import { plainText } from '../../src/core/reply/plain.js';
import { bench, designations, ENGINEER, FOREMAN, loads, MAIN, PLACE } from '../support/assistant.js';

const BENT = 'one of the anchors is bent';

function thread(opening = MAIN) {
  const made = bench();
  const reply = made.thread(opening);
  const signs = (more = {}) => reply('mark as checked', { user: ENGINEER, ...more }).kind === 'checked';
  return { ...made, reply, signs, card: () => plainText(made.assistant.card(PLACE, 1).doc) };
}

describe('bad news', () => {
  it('stops the design, and is quoted with its author', () => {
    const { reply, card, signs } = thread();
    expect(reply(BENT)).toMatchObject({
      verdict: 'open',
      holds: [{ reason: expect.stringContaining(BENT) }],
      changed: 1,
      audience: 'channel',
      text: expect.stringMatching(/^Stop: #1 is on hold/),
    });
    expect(card()).toMatch(/ON HOLD[\s\S]*one of the anchors is bent” · foreman/);
    expect(signs()).toBe(false);
  });

  it('takes a new weight at once, and waits for the answer about the shape that came with it', () => {
    const { reply, signs } = thread();
    expect(reply('with the upstand it comes to 5.6 t')).toMatchObject({ kind: 'question' });
    expect(reply('show')).toMatchObject({ revision: 2, weightKN: 56, verdict: 'open' });
    expect(signs()).toBe(false);
    reply('ignore it');
    expect(reply('show')).toMatchObject({ weightKN: 56, verdict: 'pass' });
  });

  it('suspends a sign-off, which stands again once it is cleared', () => {
    const { reply, card, signs } = thread();
    signs();
    expect(reply(BENT).text).toContain('sign-off is suspended');
    expect(card()).not.toContain('Checked by');
    expect(reply('clear hold', { user: ENGINEER }).verdict).toBe('pass');
    expect(card()).toContain('Checked by engineer');
    expect(reply('revisions').text).toMatch(/is bent” · foreman.*cleared by engineer/);
  });

  it('outlasts other revisions, and going back', () => {
    const { reply, signs } = thread();
    reply(BENT);
    expect(reply('oiled steel')).toMatchObject({ revision: 2, verdict: 'open' });
    expect(reply('undo')).toMatchObject({ revision: 3, verdict: 'open' });
    expect(signs()).toBe(false);
  });

  it('is listed in history and on the Home tab', () => {
    const { reply, send, assistant } = thread();
    send(MAIN);
    reply(BENT);
    reply('25 MPa');
    expect(send('history on hold').designs).toMatchObject([{ number: 1, answer: expect.stringMatching(/^ON HOLD/) }]);
    expect(plainText(assistant.home(PLACE.workspace, FOREMAN)).match(/ON HOLD/g)).toHaveLength(1);
    reply('clear hold 1');
    expect(send('history on hold').designs).toEqual([]);
  });

  it('gets both when it comes with a change', () => {
    const { reply } = thread();
    // 5 × 2 × 0.25 × 25
    expect(reply(`make it 250 thick. also ${BENT}`)).toMatchObject({ weightKN: 62.5, holds: [{}] });
  });

  it('is cleared one hold at a time', () => {
    const { reply, signs } = thread();
    reply(BENT);
    reply('there is a big crack across the slab');
    expect(reply('clear hold').kind).toBe('question');
    reply('clear hold 2');
    expect(signs()).toBe(false);
    reply('clear hold 1');
    expect(signs()).toBe(true);
  });
});

it.each([
  "we're out of T-075-0140, so we used shorter ones",
  '35 MPa wrong',
  'bars not fitted',
  'already cast wrong',
  'stop',
])('“%s” stops a sign-off', (text) => {
  const { reply, signs } = thread();
  expect(reply(text)).toBeDefined();
  expect(reply('show').revision).toBe(1);
  expect(signs()).toBe(false);
});

describe('a change that is refused or asked about', () => {
  it.each([
    ['cubes only 12', '20 MPa'],
    ['sling angle 60', 'beta 20'],
    ['use T-025-0120', 'use T-100-0150'],
  ])('“%s” holds until “%s”, whatever else is revised', (doubt, settling) => {
    const { reply, signs } = thread();
    reply(doubt);
    reply('oiled steel');
    expect(signs()).toBe(false);
    expect(reply(settling).holds).toBeUndefined();
    expect(signs()).toBe(true);
  });

  it('ends with the answer', () => {
    const { reply, signs } = thread();
    reply('sling angle 75');
    expect(signs()).toBe(false);
    reply('from the horizontal');
    expect(signs()).toBe(true);
  });

  it('holds nothing when it was a what-if, and a what-if settles nothing', () => {
    const { reply, signs } = thread();
    expect(reply('would it work at 12 MPa?').kind).toBe('refusal');
    expect(signs()).toBe(true);
    reply('cubes only 12');
    expect(reply('would it work at 25 MPa?')).toMatchObject({ revision: 2, verdict: 'open' });
  });

  it('holds for an edited message too', () => {
    const { reply, assistant, signs } = thread();
    reply('25 MPa', { id: 'm1' });
    assistant.edited({ place: PLACE, user: FOREMAN, thread: 'thread', addressed: false, id: 'm1', text: '20 MPa' });
    reply('oiled steel');
    expect(signs()).toBe(false);
  });
});

it('lets a guest report, but not sign off, clear or settle', () => {
  const { reply, signs } = thread();
  const guest = { maySign: false };
  expect(signs(guest)).toBe(false);
  reply('cubes only 12', guest);
  expect(reply('clear hold', guest).kind).toBe('refusal');
  expect(reply('20 MPa', guest).verdict).toBe('open');
});

it('offers the button for an approval in words, and signs nothing', () => {
  const { reply, card } = thread();
  expect(reply('ok, approved').actions).toMatchObject([{ command: { do: 'signOff' } }]);
  expect(card()).toContain('Unchecked');
});

describe('once it is cast', () => {
  const STRONG = `${MAIN} 25 MPa`;

  it('news is checked against the product that is in', () => {
    const { reply } = thread(STRONG);
    expect(reply('already cast').text).toContain('T-050-0120');
    const checked = reply('cubes came back at 15 MPa');
    expect(checked).toMatchObject({ verdict: 'fail', options: [], text: expect.stringContaining('T-050-0120') });
    expect(loads(checked).demould).toBe(36.4);
    expect(designations(reply('undo'))).toEqual(['T-050-0120']);
  });

  it.each(['use T-100-0150', '4 anchors', 'anchors 500 from each end'])('“%s” is refused', (text) => {
    const { reply } = thread(STRONG);
    reply('already cast');
    expect(reply(text)).toMatchObject({ kind: 'refusal', text: expect.stringContaining('already built') });
  });

  it('a what-if is answered without a revision', () => {
    const { reply } = thread(STRONG);
    reply('already cast');
    expect(reply('would it work at 15 MPa?').kind).toBe('answer');
    expect(reply('show').revision).toBe(1);
  });

  it('is asked about when a test result needs another product', () => {
    const { reply, signs } = thread(STRONG);
    expect(reply('cubes came back at 15 MPa').text).toMatch(/^T-050-0120 no longer holds[\s\S]*already cast in/);
    expect(signs()).toBe(false);
    expect(reply('yes')).toMatchObject({ verdict: 'fail', text: expect.stringContaining('T-050-0120') });
  });

  it('is not asked about when the design is only being changed', () => {
    const { reply, signs } = thread(STRONG);
    expect(reply('make it 15 MPa').text).toMatch(/^T-050-0120 no longer holds/);
    expect(signs()).toBe(true);
  });
});
