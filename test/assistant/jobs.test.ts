import { expect, it } from 'vitest';
import { ask, bench, ENGINEER, MAIN, PLACE } from '../support/assistant.js';

const BOLTS = '2 bolts spacing 200, tension 8 kN';
const HOLD_DOWN = 'hold-down uplift 12 kN wind';

it.each([MAIN, BOLTS, HOLD_DOWN])('%s keeps a job and a quantity, which change no figure', (request) => {
  const options = ask(request).options.map(({ designation, utilisation }) => ({ designation, utilisation }));
  const reply = bench().thread(request);
  reply('this is for job 2231');
  reply('quantity 2');
  for (const design of [reply('show'), ask(`${request} job 2231 quantity 2`)]) {
    expect(design).toMatchObject({ job: '2231', quantity: 2, verdict: 'pass', options });
    expect(design.text).toContain('job 2231, quantity 2');
  }
});

it.each(["I'm on job 2240", 'job 2240 is running late'])('“%s” is talk', (words) => {
  expect(bench().thread(`${MAIN} job 2231`)(words)).toBeUndefined();
});

function job() {
  const made = bench();
  const { thread, send } = made;
  thread(`${MAIN} mark S-01 job 2231 quantity 24`, '1')('mark as checked', { user: ENGINEER });
  // Its latest revision has the first design's anchor.
  thread(`${MAIN} 25 MPa mark S-02 job 2231 quantity 3`, '2')('15 MPa');
  thread(`${MAIN} mark S-03 job 2231 quantity 100`, '3')('one of the anchors is bent');
  send('bolt 90 kN pull job 2231');
  send(`${HOLD_DOWN} job 2231`);
  send('bolt 8 kN pull job 2231 quantity 10');
  send('hold-down uplift 12 kN wind, R 340, job 2231');
  send(`${MAIN} job 22310`);
  thread(`${MAIN} job 2231`, '9')('job 2240');
  send(`${MAIN} job 2231`, { place: { ...PLACE, channel: 'C2' } });
  return made;
}

it("lists a job's designs with their state", () => {
  const { designs, text } = job().send('history job 2231');
  expect(designs.map(({ number, state }) => `${number} ${state}`)).toEqual([
    '7 open',
    '6 pass',
    '5 pass',
    '4 fail',
    '3 hold',
    '2 pass',
    '1 checked',
  ]);
  expect(text).toMatch(/Fails[\s\S]*On hold · quantity 100[\s\S]*Passes, checked by engineer · quantity 24/);
});

it.each(['order job 2231', 'What do I need to order for job no. 2231?', 'order list for job 2231 please'])(
  '“%s” adds up what passes',
  (words) => {
    const reply = job().send(words);
    expect(reply).toMatchObject({
      kind: 'order',
      order: [
        { productNumber: '1452016', designation: 'm2 M20x160', quantity: 1 },
        { productNumber: '3201211', designation: 'm2 M12x110', quantity: 10 },
        { productNumber: '43842', designation: 'T-075-0140', quantity: 2 * 24 + 2 * 3 },
      ],
      unnumbered: [{ designation: 'R 620x80x80x3', quantity: 1 }],
      quantityAssumed: [5],
    });
    expect(reply.text).toContain('Left out: #3 S-03 (on hold), #4 (fails), #7 (open).');
    expect(reply.text).toContain('I counted 1 of #5.');
  },
);

it('names a mark that is counted twice, and forgets a design that is forgotten', () => {
  const { send } = bench();
  for (const mark of ['S-01', 's-01']) send(`${MAIN} mark ${mark} job AB-77`);
  expect(send('order job ab-77').text).toContain('#1 S-01, #2 s-01 have the same mark');
  send('forget 1');
  expect(send('order job AB-77').order).toMatchObject([{ quantity: 2 }]);
});

it('says when there is nothing to order', () => {
  const { send } = bench();
  expect(send('order job 2231')).toMatchObject({ order: [], text: expect.stringContaining('no designs for job 2231') });
  send('bolt 90 kN pull job 2231');
  expect(send('order job 2231').text).toMatch(/^Nothing to order.*\n.*#1 \(fails\)/);
  expect(send('order job').kind).toBe('question');
});
