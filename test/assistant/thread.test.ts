import { describe, expect, it } from 'vitest';
import { plainText } from '../../src/core/reply/plain.js';
import { bench, designations, ENGINEER, FOREMAN, loads, MAIN, PLACE } from '../support/assistant.js';

function main() {
  const made = bench();
  return { ...made, reply: made.thread(MAIN), card: () => plainText(made.assistant.card(PLACE, 1).doc) };
}

describe('revisions', () => {
  it('answers with what changed, before → after, and brings the card up to date', () => {
    const { reply, card } = main();
    const revised = reply('make it 250 thick', { user: ENGINEER });
    // (62.5 + 20) × 1.04 / 2, on the 50 kN of T-050-0180
    expect(revised.text).toContain('36.4 kN → 42.9 kN');
    expect(revised.text).toContain('T-075-0140 (no. 43842) → T-050-0180 (no. 43231)');
    expect(revised.text).toContain('94.4% → 85.8%');
    expect(revised).toMatchObject({ changed: 1, revision: 2 });
    expect(card()).toMatch(/^#1 Slab 5 × 2 × 0.25 m · 6.25 t \(62.5 kN\) · revision 2, the latest[\s\S]*by engineer/);
  });

  it('undoes step by step, each time as a new revision', () => {
    const { reply } = main();
    reply('rough timber');
    reply('forklift');
    expect(loads(reply('undo'))).toMatchObject({ demould: 41.6, transport: 33.8 });
    expect(reply('undo')).toMatchObject({ revision: 5, stages: [{ loadKN: expect.closeTo(36.4) }, {}, {}] });
    expect(reply('undo').text).toContain('nothing to undo');
    expect(reply('compare 1 and 3').text).toMatch(/varnished timber → rough timber[\s\S]*36.4 kN → 65 kN/);
    expect(reply('compare 1 and 9').text).toContain('no revision 9');
    expect(reply('show 1 rev 2').text).toContain('OLD revision 2');
  });

  it('says when a stage keeps its own value', () => {
    const { reply } = main();
    reply('site beta 30');
    expect(reply('beta 0').text).toContain('Still applies: site β 30°');
  });

  it('carries the sides over when the element changes', () => {
    expect(main().reply('make it a wall').view.title).toBe('Wall 5 × 2 × 0.2 m · 5 t (50 kN)');
  });

  it.each([
    ['43842', /Load group 75 kN/],
    ['beta 50', /45°/],
    ['use T-100-0135', /36\.3 kN/],
    ['500 kg heavier', /difference/],
    ['why?', /F_adh = q_adh × A_f = 2 × 10 = 20 kN/],
    ['why not HBB?', /270 mm/],
    ['why not T-050-0120?', /31\.7 kN, against 36\.4 kN/],
    ['is T-100-0150 ok?', /Passes.*86\.7%/],
    ['what about HBB?', /270 mm/],
    ['all options', /T-150-0140/],
    ['beta 15', /changes nothing/],
  ])('leaves the design as it was after %s', (text, answer) => {
    const { reply, store } = main();
    expect(reply(text).text).toMatch(answer);
    expect(store.designs.revisions(PLACE, 1)).toHaveLength(1);
    expect(loads(reply('25 MPa')).demould).toBe(36.4);
  });

  it('chooses a product that passes, and lets it go again', () => {
    const { reply } = main();
    expect(designations(reply('use T-100-0150'))).toEqual(['T-100-0150']);
    expect(designations(reply('any product'))).toHaveLength(3);
  });

  it("takes a bare size in a bolt's thread for a bolt", () => {
    expect(designations(bench().thread('bolt tension 5 kN')('M16'))).toEqual(['m2 M16x130']);
  });

  it('starts afresh for a whole new request', () => {
    const { reply } = main();
    expect(reply('slab 4x2x0.2 for the next truck')).toMatchObject({
      created: 2,
      text: expect.stringContaining('Assumed: rough timber'),
    });
    expect(reply('oiled steel').changed).toBe(2);
  });

  it.each([
    'thanks, truck 2 is here at 14:00',
    'ok',
    '👍',
    'no thanks',
    'where is the spreader?',
    'the forklift is broken',
    'can you get the crane',
    'the slab is on the trailer',
    'order 20 anchors today',
    'order 43842 has arrived',
    '@U2 can you do 25 MPa by Friday?',
    'thanks for the sketch',
    "I'll be there in 10",
    "last week's cubes were 35 MPa",
    'he used 4 anchors on a spreader last time',
    'Mark Ready when you have checked',
    'history of this job is a mess',
    'defaults are wrong I think',
  ])('keeps quiet at “%s”, unless it is addressed', (text) => {
    expect(main().reply(text)).toBeUndefined();
    expect(main().reply(text, { addressed: true })).toBeDefined();
  });
});

describe('news in the thread', () => {
  const relying = () => bench().thread('slab 5x2x0.2 oiled steel 4 anchors spreader 25 MPa');

  it.each([
    ["spreader's broken", /spreader → no spreader/],
    ["actually spreader's on the other job", /spreader → no spreader/],
    ["we're using chains instead", /spreader → no spreader/],
    ['hook height is tight so legs will be flatter', /flatter/],
    ['cubes only 12', /Do not lift it yet/],
    ['cubes came back at 18', /25 MPa → 18 MPa/],
    ["concrete's still green", /Stop: #1 is on hold. Do not lift/],
    ['one of the anchors is damaged', /Stop: #1 is on hold. Do not lift/],
    ["it's heavier than that, crane reads 6.2", /What does it weigh/],
    ['site are unloading with a telehandler', /site rough terrain/],
    ['we should hit 30 MPa by Friday', /Should I change/],
    ['twice as thick', /200 mm → 400 mm/],
    ['is it safe to lift?', /only with a spreader[\s\S]*can't say that it is safe/],
    ['thickness 220 not 200', /200 mm → 220 mm/],
    ['not 200, 180 thick', /200 mm → 180 mm/],
  ])('hears “%s”', (text, answer) => expect(relying()(text).text).toMatch(answer));

  it('makes an offered change only on a yes', () => {
    const reply = relying();
    reply('we should hit 30 MPa by Friday');
    expect(reply('no').text).toContain('stays at revision 1');
    reply('we should hit 30 MPa by Friday');
    expect(reply('yes').text).toContain('25 MPa → 30 MPa');
  });
});

describe('questions', () => {
  it("takes a size for the opening that was asked about, never for the element's", () => {
    const reply = bench().thread('wall 6x3x0.2 tilting table with a window');
    reply('1200x1200');
    // (18 − 1.44) × 0.2 × 25
    expect(reply('in the middle').weightKN).toBeCloseTo(82.8);
  });

  it('turns a door the right way round on a yes', () => {
    const reply = bench().thread('wall 6x3x0.2 door 2.1x1 at 1 m from the left');
    expect(reply('yes').view.figure.openings).toEqual([{ x: 1000, y: 0, width: 1000, height: 2100 }]);
  });

  it('takes one answer for a word and the number that stood apart from it', () => {
    const { reply } = main();
    expect(reply('thicker, 250').kind).toBe('question');
    expect(reply('250').weightKN).toBe(62.5);
  });

  it('adds a load in a new direction, and lists the assumptions that move with it', () => {
    expect(bench().thread('bolt 8 kN pull')('add 5 kN shear').text).toMatch(
      /^#1 revision 2: unfactored shear 5 kN\n[\s\S]*Now assumed: .*no edge within/,
    );
  });

  it('keeps the unit of a number that it asked about', () => {
    const { reply } = main();
    reply('zork 8 inches', { addressed: true });
    expect(reply('thickness').text).toContain('200 mm → 203.2 mm');
  });

  it.each([
    ['slab 5x2 varnished timber beta 15', ['200']],
    ['slab 5x2 varnished timber', ['beta 15', '0.2 m']],
    ['slab 5x2 varnished timber beta 15 zork 200', ['thickness']],
    ['5x2x0.2 varnished timber beta 15', ["it's a slab"]],
    ['slab 500x200x20 varnished timber beta 15', ['cm']],
    ['slab 5x2x0.2 varnished timber sling angle 75', ['from horizontal']],
    ['slab 5x2x0.2 varnished timber beta 15 beta 30', ['15']],
    ['slab 5x2x0.2 varnished timber beta 50', ['15']],
    ['slab 5x2x0.2 varnished timber beta 15 zork 7, weight 5', ['t', 'ignore it']],
  ])('%s goes on after %j', (opening, answers) => {
    const reply = bench().thread(opening);
    expect(reply.first.created).toBeUndefined();
    expect(reply('thanks, back in 2 minutes')).toBeUndefined();
    expect(loads(answers.map((answer) => reply(answer)).at(-1)).demould).toBe(36.4);
  });

  it('asks where an opening is until it knows', () => {
    const reply = bench().thread('slab 5x2x0.2 opening 1x1');
    expect(reply('at 2 m from the left').kind).toBe('question');
    expect(reply('0.5 m from the bottom').view.figure.openings).toEqual([
      { x: 2000, y: 500, width: 1000, height: 1000 },
    ]);
  });

  it('says what it leaves out when people move on from a question', () => {
    const { reply } = main();
    reply('sling angle 60');
    expect(reply('25 MPa').text).toContain('not answered: “sling angle 60”');
  });

  it("keeps a slash command's question for its asker, for a quarter of an hour", () => {
    let time = 0;
    const { send } = bench({ now: () => time });
    send('slab 5x2');
    expect(send('200', { user: ENGINEER }).kind).toBe('question');
    expect(send('200').weightKN).toBe(50);
    send('slab 5x2');
    time += 16 * 60_000;
    expect(send('200').kind).toBe('question');
  });
});

describe('sign-off and edits', () => {
  it('records who checked which revision, and shows a later one as unchecked', () => {
    const { reply, card } = main();
    reply('mark as checked', { user: ENGINEER });
    expect(card()).toContain('Checked by engineer');
    reply('25 MPa');
    expect(card()).toContain('Unchecked');
    expect(reply('mark as checked', { design: { number: 1, revision: 1 }, addressed: true }).text).toContain(
      'now at revision 2',
    );
    expect(card()).toContain('Unchecked');
  });

  it('does not sign off a design that fails', () => {
    expect(bench().thread('slab 5x2x0.2')('mark as checked').kind).toBe('refusal');
  });

  it('marks the card when a message behind it is edited, until the next revision', () => {
    const { reply, card, assistant } = main();
    const edit = (id) =>
      assistant.edited({ place: PLACE, user: FOREMAN, thread: 'thread', addressed: false, id, text: '20 MPa' });
    reply('25 MPa', { id: 'm1' });
    expect(edit('other')).toBeUndefined();
    expect(edit('m1').changed).toBe(1);
    expect(card()).toContain('MAY BE OUT OF DATE');
    reply('20 MPa');
    expect(card()).not.toContain('OUT OF DATE');
  });
});

describe('defaults', () => {
  it('announces a change, marks each use, and yields to a stated value', () => {
    const { send } = bench();
    expect(send('defaults oiled steel 25 MPa beta 15, site beta 20')).toMatchObject({
      audience: 'channel',
      text: expect.stringContaining('foreman changed'),
    });
    expect(send('slab 5x2x0.2').text).toContain('Channel defaults: oiled steel, β 15°, site β 20°, 25 MPa');
    expect(loads(send('slab 5x2x0.2 q=2 beta 30'))).toEqual({ demould: 40.6, transport: 37.7, site: 37.7 });
    expect(send('slab 5x2x0.2', { place: { ...PLACE, channel: 'C2' } }).text).not.toContain('defaults');
    send('defaults clear');
    expect(send('defaults').text).toContain('no defaults');
  });

  it('does not reach back into a design that was begun before', () => {
    const { send, thread } = bench();
    const reply = thread('slab 5x2x0.2');
    send('defaults oiled steel');
    expect(loads(reply('25 MPa')).demould).toBe(46.4);
  });

  it('turns the sketch off', () => {
    const { send } = bench();
    expect(send(MAIN).attachments).toHaveLength(1);
    expect(send(`${MAIN} no sketch`).attachments).toEqual([]);
    send('defaults no sketch');
    expect(send(MAIN).attachments).toEqual([]);
  });

  it.each(['defaults beta 50', 'defaults 200 thick', 'defaults oiled steel zork', 'defaults sling angle 60'])(
    'keeps none of “%s”',
    (text) => {
      const { send, assistant } = bench();
      expect(send(text).text).toContain('as they were');
      expect(assistant.defaults(PLACE)).toEqual({});
    },
  );
});
