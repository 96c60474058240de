import { extractText } from 'unpdf';
import { describe, expect, it, vi } from 'vitest';
import { renderPdf } from '../../src/handover/index.js';
import { HEADER, only, run } from '../schedule/support.js';
import { bench, designations, FOREMAN, MAIN, PLACE } from '../support/assistant.js';

// Its data and its words, as if they were in catalog/ and prompts/.
vi.mock('node:fs', async (original) => {
  const fs = await original();
  const moved = (path) => {
    const own = /(?:words\/)?hooks\.\w+$/.exec(String(path))?.[0];
    return own ? new URL(`hooks/${own}`, import.meta.url) : path;
  };
  return { ...fs, readFileSync: (path, options) => fs.readFileSync(moved(path), options) };
});

// Its line in the list.
vi.mock('../../src/ranges/index.js', async (original) => {
  const list = await original();
  list.RANGES.push((await import('./hooks/index.js')).hooks);
  return list;
});

/** 4 kN × 0.2 m = 0.8 kNm, against 1 kNm for HK-1 and 3 kNm for HK-3. */
const HOOK = 'hook 4 kN reach 200';

describe('a range that is only a folder, data, words and a line in the list', () => {
  it('is revised and undone in a thread', () => {
    const reply = bench().thread(HOOK);
    expect([reply.first.kind, reply.first.view.answer]).toEqual(['hook', 'HK-1 · 80%']);
    const revised = reply('reach 300');
    expect([revised.view.answer, revised.handover.ref.revision]).toEqual(['HK-3 · 40%', 2]);
    expect(reply('undo').view.answer).toBe('HK-1 · 80%');
  });

  it('asks for what is missing, and takes the answer', () => {
    const reply = bench().thread('hook reach 200');
    expect(reply.first.text).toContain('What hangs from the hook?');
    expect(designations(reply('6 kN'))).toEqual(['HK-3']);
  });

  it('has a form', () => {
    const { assistant } = bench();
    const context = { place: PLACE, user: FOREMAN };
    expect(assistant.ranges()).toContainEqual({ kind: 'hook', name: 'Wall hooks' });
    const labels = assistant.form(context, 'hook').fields.map(({ label }) => label);
    expect(labels.slice(0, 3)).toEqual(['Hung load', 'Reach', 'Swinging']);
    const { reply } = assistant.submit(context, 'hook', { load: '3', reach: '25 cm', swinging: 'swinging' });
    expect(reply.handover.view.answer).toBe('HK-3 · 50%');
  });

  it('has channel defaults', () => {
    const { send } = bench();
    expect(send('defaults reach 600').text).toContain('Wall hooks: reach 600 mm');
    expect(send('hook 4 kN').view.answer).toBe('HK-3 · 80%');
  });

  it('is found in history', () => {
    const { send } = bench();
    for (const words of [MAIN, HOOK, 'hook 9 kN reach 200']) send(words);
    const titles = (words) => send(words).text.match(/Hook for \d+ kN|slab/gi);
    expect(titles('history hooks')).toEqual(['Hook for 9 kN', 'Hook for 4 kN']);
    expect(titles('history 90001')).toEqual(['Hook for 4 kN']);
  });

  it('has a calculation sheet', async () => {
    const [{ design }] = bench().thread(HOOK)('pdf').attachments;
    const { text } = await extractText(new Uint8Array(await renderPdf(design)), { mergePages: true });
    for (const words of ['Hook for 4 kN at 200 mm', 'HK-1 · 80%', 'Hung load', '0.8 kNm', 'made up for this test'])
      expect(text).toContain(words);
  });

  it("has a schedule's column for each field", async () => {
    const { rows, order } = await run(
      'Mark,Type,Hung load (kN),REACH (cm),Swinging,Qty\nH1,hook,4,20,no,5\nH2,hook,4,30,yes,2\nH3,hook,4,30,maybe,1',
    );
    expect(rows.map(({ answer }) => answer)).toEqual([
      'HK-1 · 80%',
      'HK-3 · 80%',
      '“maybe” under Swinging must be yes or no.',
    ]);
    expect(order.map((line) => `${line.quantity} × ${line.productNumber}`)).toEqual(['5 × 90001', '2 × 90003']);
  });

  it("takes the unit of a schedule's title", async () => {
    expect((await only('Dimensions in cm\nType,Hung load,Reach\nhook,4,20')).answer).toBe('HK-1 · 80%');
  });

  it("keeps its columns out of other ranges' rows, and says so", async () => {
    const slab = 'F1,slab,5000,2000,200,10,varnished timber,15,2,';
    const { rows } = await run(`${HEADER},Hung load\n${slab},7\nH1,hook,,,,1,,,,,7`);
    expect(rows[0].words).toBe((await only(`${HEADER}\n${slab}`)).words);
    expect(rows.map(({ notes }) => notes)).toEqual([['Columns not used: “Hung load”.'], []]);
    expect(rows[1].answer).toBe('HK-1 · 70%');
  });

  it('keeps a heading that lifting has too', async () => {
    const { RANGES } = await import('../../src/ranges/index.js');
    const hooks = RANGES.at(-1);
    const headings = [{ is: 'span', role: 'number', key: 'reach' }];
    vi.resetModules();
    vi.doMock('../../src/ranges/index.js', async (original) => {
      const list = await original();
      list.RANGES.push({ ...hooks, columns: { headings } });
      return list;
    });
    const declared = await import('../schedule/support.js');
    const { rows } = await declared.run('Type,Span,Notes\nhook,200,4 kN\nslab,5000,2 m wide 200 thick');
    expect(rows.map(({ words }) => words)).toEqual(['hook; 4 kN; reach 200', 'slab; 2 m wide 200 thick; length 5000']);
  });
});
