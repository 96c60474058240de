import { describe, expect, it } from 'vitest';
import { RANGES } from '../../src/ranges/index.js';
import { runSchedule } from '../../src/schedule/index.js';
import { ask, bench, designations, FOREMAN, MAIN, PLACE } from '../support/assistant.js';

// MAIN puts 36.4 kN on each anchor. Terwa's slab table at 15 MPa: T-050-0120 31.7 kN, T-100-0150 42 kN. At 25 MPa T-050-0120 has 41 kN.
const BOLT = 'bolt 8 kN pull';
const HOLD_DOWN = 'hold-down uplift 12 kN wind';
const BRACKET = 'bracket purlin uplift 3 kN wind C24';

function stocked(names) {
  const made = bench();
  expect(made.send(`stock ${names}`).kind).toBe('stock');
  return { ...made, kept: () => made.send('stock').stock.map(({ designation }) => designation) };
}

describe("a channel's stock", () => {
  it.each([
    ['stock 43842 m12x125, KR 135 and hbb m20x140', ['T-075-0140', 'm2 M12x125', 'KR 135', 'HBB M20x140']],
    ['our stock is 43842', ['T-075-0140']],
    ['we only stock 3201212', ['m2 M12x125']],
    ['we stock 43842', ['T-050-0120', 'T-100-0150', 'T-075-0140']],
    ['please add stainless T-075-0140 to our stock list', ['T-050-0120', 'T-100-0150', 'T-075-0140-SS2']],
    ['we have 43226 in stock', ['T-050-0120', 'T-100-0150', 'T-050-0120-TV']],
    ['stock add T-050-0120', ['T-050-0120', 'T-100-0150']],
    ['remove T-050-0120 from stock', ['T-100-0150']],
    ['take 43225 out of stock', ['T-100-0150']],
    ['we no longer stock T-100', ['T-050-0120']],
    ['stock clear', []],
    ['clear the stock', []],
  ])('“%s”', (words, expected) => {
    const { send, kept } = stocked('T-050-0120 T-100-0150');
    expect(send(words).kind).toBe('stock');
    expect(kept()).toEqual(expected);
  });

  it.each([
    ['what do we have in stock?', /keeps\s+Lifting anchors: T-050-0120 \(no. 43225\), T-100-0150 \(no. 43273\)/],
    ["what's in stock", /T-050-0120/],
    ['do we stock T-050?', /^Yes.*T-050-0120/],
    ['is 43842 in stock?', /^No, T-075-0140/],
    ['stock 43842 T-050-0121', /no “T-050-0121”.*Nearest: T-050-0120/],
    ['add 49999 to stock', /no “49999”.*Nearest/],
    ['stock M12x111', /no “M12x111”.*m2 M12x110/],
    ['stock KR 136', /Nearest: KR 135/],
    ['stock T-075', /more than one product.*T-075-0140/],
    ['stock 43842 bananas', /“bananas”/],
    ['stock code for T-050-0120', /black no. 43225/],
    ["we're out of T-050-0120", /in the design's thread/],
  ])('“%s” changes nothing', (words, expected) => {
    const { send, kept } = stocked('T-050-0120 T-100-0150');
    expect(send(words).text).toMatch(expected);
    expect(kept()).toEqual(['T-050-0120', 'T-100-0150']);
  });

  it('takes every product by its name and by its number', () => {
    const { send } = bench();
    const missed = RANGES.flatMap((range) => range.products()).flatMap(({ designation, productNumber }) =>
      [designation, productNumber ?? []]
        .flat()
        .filter((name) => send(`stock ${name}`).stock?.[0]?.designation !== designation),
    );
    expect(missed).toEqual([]);
  }, 60_000);

  it('is apart from the defaults and from other channels, and moves with its channel', () => {
    const { send, kept, assistant } = stocked('T-100-0150');
    expect(send('defaults 25 MPa').defaults).toEqual({ lift: { strength: 25 } });
    send('defaults clear');
    expect(kept()).toEqual(['T-100-0150']);
    const place = { ...PLACE, channel: 'C2' };
    expect(designations(send(MAIN, { place }))[0]).toBe('T-075-0140');
    assistant.moved(PLACE, 'C2');
    expect(designations(send(MAIN, { place }))[0]).toBe('T-100-0150');
  });
});

describe('a design in a channel with stock', () => {
  it('leads with a stocked anchor that passes', () => {
    const reply = stocked('T-050-0120 T-100-0150').send(MAIN);
    expect(reply.options.slice(0, 2)).toMatchObject([
      { productNumber: '43273', utilisation: expect.closeTo(36.4 / 42), inStock: true },
      { productNumber: '43842', inStock: false },
    ]);
    expect(reply.text).toContain('In stock: T-100-0150.');
    expect(designations(reply)).not.toContain('T-050-0120');
  });

  it('says what to buy, and what would let the stock do', () => {
    const reply = stocked('T-050-0120').thread(`${MAIN} quantity 24`);
    expect(reply.first.text).toContain('Nothing in stock passes: buy 48 × T-075-0140 (no. 43842).');
    expect(reply.first.text).toMatch(/With “strength 25 MPa”: 2 × T-050-0120.*in stock/);
    expect(reply(reply.first.suggestions[0].say).options[0]).toMatchObject({
      productNumber: '43225',
      utilisation: expect.closeTo(36.4 / 41),
    });
  });

  it('takes the finish that is kept, unless another is asked for', () => {
    const { send } = stocked('T-100-0150-TV');
    expect(designations(send(MAIN))[0]).toBe('T-100-0150-TV');
    expect(send(`${MAIN} stainless`).text).toMatch(/Use 2 × T-075-0140-SS2[\s\S]*Not in stock: buy 2/);
  });

  it('prefers a plan from stock, which gives what it promised', () => {
    const request = 'slab 6x2.4x0.2';
    expect(ask(request).suggestions[0].outcome).not.toContain('T-025-0085');
    const reply = stocked('T-025-0085').thread(request);
    const plan = reply.first.suggestions.find(({ outcome }) => /T-025-0085.*in stock/.test(outcome));
    expect(reply(plan.say)).toMatchObject({ verdict: 'pass', options: { 0: { designation: 'T-025-0085' } } });
  });

  it('leads with a stocked bolt, also under a connector', () => {
    expect(designations(stocked('M10x95 M16x130').send(BOLT)).slice(0, 2)).toEqual(['m2 M16x130', 'm2 M12x110']);
    expect(stocked('M10x95').send(BOLT).text).toContain('Nothing in stock passes: buy 1 × m2 M12x110');
    expect(stocked('KR 135, M12x125').send(BRACKET).text).toMatch(
      /Use 1 × KR 135.*m2 M12x125[\s\S]*In stock: KR 135, m2 M12x125/,
    );
    expect(stocked('KR 135').send(HOLD_DOWN).text).toContain('Nothing in stock passes: buy 1 × R 620x80x80x3.');
  });

  it('says nothing of stock in a range of which none is kept', () => {
    expect(stocked('T-050-0120').send(BOLT).text).not.toMatch(/stock/i);
  });

  it.each([
    'T-025-0085 T-150-0140 M8x80 KR 95',
    'T-200-0500, HBB Rd20x140, HBB Rd30x240 TV, 43226, M20x160, R 340, KR 285',
  ])(
    'never changes a verdict, or what passes: %s',
    (names) => {
      const { send } = stocked(names);
      const lifts = [
        'slab 3x1.5x0.2',
        'slab 7x2x0.12',
        'wall 6x3x0.2',
        'wall 4x2.5x0.25 tilting table',
        'beam 6x0.4x0.8',
      ];
      const requests = [
        ...lifts.flatMap((lift) =>
          ['', 'oiled steel 25 MPa beta 15', '4 anchors spreader 35 MPa', 'slings 4 m 25 MPa'].map(
            (more) => `${lift} ${more}`,
          ),
        ),
        ...[3, 12, 40].flatMap((load) => [
          `bolt ${load} kN pull edge 100`,
          `hold-down uplift ${load} kN wind`,
          `bracket uplift ${load} kN`,
        ]),
      ];
      // A stocked finish, thread or length stands in for the usual one.
      const sizes = ({ options }) =>
        new Set(
          options.map(({ designation }) =>
            designation
              .replace(/[- ](?:TV|SS\d)$/, '')
              .replace('Rd', 'M')
              .replace(/^m2.* (M\d+)x.*/, '$1'),
          ),
        );
      for (const request of requests) {
        const [plain, kept] = [ask(request), send(request, { alone: true })];
        expect([kept.kind, kept.verdict, sizes(kept)], request).toEqual([plain.kind, plain.verdict, sizes(plain)]);
        expect(kept.bending?.utilisation > 1, request).toBe(plain.bending?.utilisation > 1);
      }
    },
    60_000,
  );

  it('holds for a schedule', async () => {
    const defaults = stocked('T-100-0150').assistant.defaults(PLACE);
    const bytes = Buffer.from(`Mark,Qty,Description\nS1,3,${MAIN}\nS2,1,${MAIN} not T-100-0150\n`);
    const { order, doc } = await runSchedule({ name: 'a.csv', bytes, defaults });
    expect(order).toMatchObject([
      { productNumber: '43273', quantity: 6 },
      { productNumber: '43842', quantity: 2 },
    ]);
    expect(JSON.stringify(doc)).toContain("Not in this channel's stock: T-075-0140.");
  });
});

describe('a product that has run out', () => {
  it.each(['no 140s left in stores', "we're out of the 75's"])(
    'may be called by one figure of its name: “%s”',
    (text) => {
      expect(designations(bench().thread(MAIN)(text))).toEqual(['T-100-0150', 'T-150-0140']);
    },
  );

  it.each([
    'not T-075-0140',
    "we're out of T-075-0140",
    "we're out of those",
    'were out of 43842',
    'none left',
    "we're out of those until Friday",
    "haven't got any of those",
    "can't get T-075-0140",
    'T-075-0140 is on back order',
    "we don't stock T-075-0140",
    "we're out of 7.5t pins",
    "Dave says we've run out of T-075-0140s",
    "we're out of those, what else can we use?",
  ])('“%s” revises to the next', (words) => {
    const reply = bench().thread(MAIN)(words);
    expect(reply).toMatchObject({ revision: 2, verdict: 'pass', options: { 0: { productNumber: '43273' } } });
    expect(designations(reply)).not.toContain('T-075-0140');
  });

  it.each([
    [`${MAIN} not T-075-0140`, 'T-100-0150'],
    [`${MAIN}, we're out of T-075-0140 and T-100-0150`, 'T-150-0140'],
    [`${BOLT} not M12x110`, 'm2 M12x125'],
    [`${BOLT}, no M12`, 'm2 M16x130'],
    [`${BRACKET} not KR 95`, 'KR 135'],
  ])('is left out of “%s”', (request, next) => expect(designations(ask(request))[0]).toBe(next));

  it('is not what “2 no M10” means', () => {
    expect(ask('2 no M10 at 120 crs, 6kN shear total')).toMatchObject({
      bolts: 2,
      options: [{ designation: 'm2 M10x95' }],
    });
  });

  it.each([
    "we're out of those so we used shorter ones",
    "we're out of those and one of the anchors is bent",
    "they're not T-075-0140",
    'T-075-0140 pulled out of the slab',
    'water is coming out of those',
    "we haven't got T-075-0140 in the slab",
  ])('“%s” is no shortage, and holds the design', (words) => {
    const reply = bench().thread(MAIN);
    reply(words);
    expect(reply('show')).toMatchObject({ revision: 1, verdict: 'open' });
  });

  it('stays out through other changes, until it is asked for', () => {
    const reply = bench().thread(`${MAIN} T-075-0140`);
    reply("we're out of it");
    reply("we're out of those");
    expect(
      designations(reply('25 MPa, not T-050-0120')).filter((name) => /^T-(?:075-0140|100-0150|050-0120)$/.test(name)),
    ).toEqual([]);
    expect(designations(reply('use T-075-0140'))).toEqual(['T-075-0140']);
    expect(designations(reply('any product'))).toContain('T-075-0140');
  });

  it('can be put back in the form', () => {
    const { assistant, thread } = bench();
    const context = {
      place: PLACE,
      user: FOREMAN,
      design: thread(`${MAIN} not T-075-0140, not T-100-0150`).first.handover.ref,
    };
    const values = Object.fromEntries(assistant.form(context).fields.map(({ id, value }) => [id, value]));
    expect(values.more).toContain('not T-075-0140, not T-100-0150');
    const { reply } = assistant.submit(context, 'lift', {
      ...values,
      more: values.more.replace(', not T-100-0150', ''),
    });
    expect(reply.json.options[0].designation).toBe('T-100-0150');
  });

  it("is replaced from today's stock, which a tap takes it out of", () => {
    const { send, thread } = bench();
    const reply = thread(MAIN);
    send('stock T-075-0140 T-150-0140');
    const { options, actions } = reply("we're out of those");
    expect(options[0].designation).toBe('T-150-0140');
    const { text, command } = actions.find(({ label }) => label === 'Remove from stock');
    expect(reply(text, { command }).stock).toMatchObject([{ designation: 'T-150-0140' }]);
  });

  it('keeps the sort of connector, and may be the bolt under it', () => {
    expect(designations(bench().thread('KR 135 purlin uplift 3 kN wind C24')("we're out of those"))[0]).toBe('KR 95');
    expect(bench().thread(BRACKET)('no M10x95 left').text).toMatch(/Use 1 × KR 95.*m2(?:-C)? M10x110/);
  });

  it('fails the design when it was the last', () => {
    expect(bench().thread(BOLT)('not M12, M16 or M20')).toMatchObject({ verdict: 'fail', options: [] });
  });

  it.each(["we're out of those", 'not T-075-0140', "we're out of T-075-0141", "we're out of M12x110"])(
    '“%s” leaves a cast design as it is',
    (words) => {
      const reply = bench().thread(MAIN);
      reply('already cast');
      expect(reply(words).text).toContain('stays at revision 1');
      expect(reply('show')).toMatchObject({ revision: 1, verdict: 'pass' });
    },
  );
});

describe('what is in the stores', () => {
  it.each([
    [MAIN, 'only have T-050-0120 in stores', /T-050-0120 won't do.*31\.7 kN, against 36\.4 kN.*25 MPa/],
    [MAIN, "we've got T-100-0150 in stock", /T-100-0150 would do.*86\.7%/],
    [
      MAIN,
      'all we have is T-013-0065, T-025-0085, 43225, T-100-0150 and hbb m20x140',
      /^T-100-0150 passes|^T-100-0150 would do/,
    ],
    [BOLT, 'only have M10x95', /M10x95 won't do/],
    [HOLD_DOWN, 'only have R 340 in stock', /R 340x60x60x3 is not settled.*no m2 bolt/],
  ])('%s → “%s”', (request, words, expected) => {
    const reply = bench().thread(request);
    const { kind, text } = reply(words);
    expect([kind, text]).toEqual(['answer', expect.stringMatching(expected)]);
    expect(text.length).toBeLessThanOrEqual(700);
    expect(reply('show')).toMatchObject({ revision: 1, verdict: 'pass' });
  });

  it('has its plan a tap away', () => {
    const reply = bench().thread(MAIN);
    const [{ text, command }] = reply('only have T-050-0120 in stores').actions;
    expect(reply(text, { command })).toMatchObject({
      revision: 2,
      verdict: 'pass',
      options: [{ productNumber: '43225' }],
    });
  });
});
