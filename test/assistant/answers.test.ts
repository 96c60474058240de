import { describe, expect, it } from 'vitest';
import { readExamples } from '../../scripts/learning.js';
import { promptFile } from '../../src/prompts.js';
import { parseFacts } from '../../src/ranges/facts.js';
import { facts, RANGES } from '../../src/ranges/index.js';
import { ask, bench, ENGINEER, MAIN } from '../support/assistant.js';

const TOPICS = [...promptFile('topics').keys()];
const tap = (topic, words = '') => ({ command: { do: 'answer', topic, words }, addressed: true });

describe('every topic', () => {
  const designs = [
    ...RANGES.map(({ example }) => example),
    'wall 6x3x0.2',
    'bolt tension 300 kN',
    'element 5 t no demoulding',
  ];

  it.each(designs)('gets a short answer that changes nothing, in the thread of %s', (request) => {
    const reply = bench().thread(request);
    for (const topic of TOPICS) {
      const { kind, text } = reply(topic, tap(topic));
      expect([kind, text.length <= 700, /undefined|NaN|\{\w+\}|…/.test(text)], `${topic}: ${text}`).toEqual([
        'answer',
        true,
        false,
      ]);
    }
    expect(reply('show')).toMatchObject({ revision: 1, holds: undefined });
  });

  it.each(['', 'T-slot', 'HBB M20', 'M12 throughbolt', 'hold-down'])(
    'gets a short answer on its own, about “%s”',
    (words) => {
      for (const topic of TOPICS) {
        const { text } = bench().send(topic, tap(topic, words));
        expect([text.length <= 700, /undefined|NaN|\{\w+\}|…/.test(text)], `${topic}: ${text}`).toEqual([true, false]);
      }
    },
  );

  it('has examples to learn from, and can be asked in the words that offer it', () => {
    const labels = new Set(readExamples('topics').map(({ label }) => label));
    expect([...labels].filter((label) => !TOPICS.includes(label))).toEqual(['unlisted', 'none']);
    for (const [topic, { text }] of promptFile('topics'))
      expect(labels.has(topic) && text.endsWith('?'), topic).toBe(true);
  });
});

describe('the facts', () => {
  it('never open with a yes or a no, and are one to a topic and subject', () => {
    expect(facts().filter(({ text }) => /^(?:yes|no)\b[,.:]/i.test(text))).toEqual([]);
    const keys = facts().flatMap(({ topic, subjects }) => subjects.map((subject) => `${topic} ${subject}`));
    expect(keys.length).toBe(new Set(keys).size);
  });

  it('are refused without a source, or under an unknown topic', () => {
    expect(() => parseFacts('x.txt', '[weld] m2\nDo not.\n', ['m2'])).toThrow(/catalog\/x.txt/);
    expect(() => parseFacts('x.txt', '[glue] m2\nDo not.\nsource: A', ['m2'])).toThrow(/glue/);
  });
});

describe('a question on its own', () => {
  it.each([
    ['can I weld a T-slot anchor to the cage', /not permitted[\s\S]*Source: Terwa T-slot/],
    ['what torque for M16 throughbolt', /100 Nm/],
    ['which clutch fits a 7.5 t pin', /100 kN/],
    ['can the m2 bolts be used in cracked concrete', /non-cracked/],
    ['what does beta mean?', /vertical/],
    ['how should we store the hold-downs?', /ask BB/],
    ['what torque do the lifting sockets need?', /ask Terwa/],
    ['what is the margin?', /in its thread/],
  ])('%s', (text, pattern) =>
    expect(ask(text)).toMatchObject({ kind: 'answer', text: expect.stringMatching(pattern) }),
  );

  it('offers topics for a weak match, and answers the one that is tapped', () => {
    const { send } = bench();
    const weak = send('what is the carbon footprint of a T-slot?');
    expect(weak).toMatchObject({ topics: [], text: expect.stringMatching(/won't guess: ask Terwa/) });
    const [{ text, command }] = weak.actions;
    expect(send(text, { command }).topics).toEqual([command.topic]);
  });

  it('is not taken for one when it asks for a design or a product', () => {
    expect(ask('what anchors do I need for a slab 5x2x0.2 off oiled steel?').kind).toBe('lift');
    expect(ask('what is 43842?').kind).toBe('product');
  });
});

describe('a question in a thread', () => {
  it('answers both of two', () => {
    expect(bench().thread(RANGES[1].example)('what torque, and what size hole do I drill?').text).toMatch(
      /50 Nm[\s\S]*Ø12|Ø12[\s\S]*50 Nm/,
    );
  });

  it('multiplies by the count that is asked, or else by the quantity', () => {
    expect(bench().thread(MAIN)('how many do I order for 40 slabs').text).toContain('80 × T-075-0140');
    expect(bench().thread(`${MAIN} quantity 24`)('how many do I order?').text).toContain('48 × T-075-0140');
    // 17 nails and one bolt in each
    expect(bench().thread(RANGES[2].example)('how many do I order for 10 posts?').text).toMatch(
      /10 × BB R 620.*170 nails.*10 × m2/,
    );
  });

  it('follows the sign-off and the revisions', () => {
    const reply = bench().thread(MAIN);
    expect(reply('who signed this off').text).toMatch(/Nobody/);
    reply('mark as checked', { user: ENGINEER });
    expect(reply('who signed this off').text).toMatch(/engineer.*still stands/);
    reply('make it 250 thick');
    expect(reply('is the sign off still good').text).toMatch(/no longer counts/);
    expect(reply('what changed').text).toMatch(/200 mm → 250 mm.*T-075-0140.*→ T-050-0180/);
  });

  it('makes a change that comes with it, and answers from that', () => {
    // (62.5 + 20) / 9.81
    const reply = bench().thread(MAIN)("it's 250 thick now, what crane do I need?");
    expect(reply).toMatchObject({ revision: 2, text: expect.stringContaining('hook carries 8.5 t') });
  });

  it('says first that the design is on hold', () => {
    const reply = bench().thread(MAIN);
    reply('one of the anchors is bent');
    expect(reply('what crane do I need?').text).toMatch(/^Stop: #1 is on hold/);
  });

  it('does not answer bad news away', () => {
    for (const text of ['one anchor is bent, can we straighten it?', 'we welded the pins to the cage, is that ok?'])
      expect(bench().thread(MAIN)(text).holds, text).toHaveLength(1);
  });

  it('leaves a what-if, "why?" and "why not" as they are', () => {
    const reply = bench().thread(MAIN);
    for (const text of ['why?', 'why not HBB?', 'is it safe to lift?'])
      expect(reply(text)).toMatchObject({ kind: 'lift', revision: 1 });
    expect(reply('would it work at 25 MPa?').revision).toBe(2);
  });

  it('keeps an open question open', () => {
    const reply = bench().thread('slab 5x2 oiled steel');
    expect(reply('what does beta mean?').kind).toBe('answer');
    expect(reply('200').verdict).toBe('pass');
  });
});
