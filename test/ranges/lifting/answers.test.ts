import { describe, expect, it } from 'vitest';
import { ask, bench, MAIN } from '../../support/assistant.js';

const about = (request, topic) => bench().thread(request)(topic, { command: { do: 'answer', topic, words: '' } }).text;
const figure = (text, pattern) => Number(pattern.exec(text)[1]);
const WALL = 'wall 6x2x0.18 oiled steel tilting table 25 MPa';
const BEAM = 'beam 6x0.35x0.5 oiled steel beta 30 25 MPa';
const SHARED = 'slab 6x2.4x0.2 oiled steel 4 anchors spreader 35 MPa';

describe('figures of the main request', () => {
  it.each([
    ['weight', /5 t \(50 kN\): 2 m³/],
    ['load', /36\.4 kN at demoulding, 33\.8 kN in transport/],
    // 70 / 9.81 and 50 / 9.81, rounded up
    ['hook', /7\.2 t at demoulding.* 5\.1 t after/],
    ['sling-length', /5\.7 m/],
    ['headroom', /5\.5 m of headroom/],
    ['chain', /13 mm grade 8/],
    ['positions', /1035 and 3965/],
    ['clutch', /10 t \(100 kN\).*no product number/],
    ['recess', /radius 59 mm.*15 mm below/],
    ['bars', /mesh 2 × 160/],
    ['adhesion', /20 kN.*2 kN\/m² for varnished timber/],
    ['cracking', /58%.*no promise/],
    // 3 × (140 + 15)
    ['edge', /at least 465 mm.*1000 mm/],
    ['spacing', /at least 550 mm.*2930 mm/],
    // (2 × 38.6 / 1.04 − 20) = 54.23
    ['most', /5\.42 t \(54\.2 kN\)/],
    // 38.6 / 35 = 1.103, and 1 / cos 25° = 1.1034
    ['angle', /at most 24°/],
  ])('%s', (topic, pattern) => expect(about(MAIN, topic)).toMatch(pattern));
});

describe.each([MAIN, WALL, BEAM, SHARED])('the question turned round, for %s', (request) => {
  const { designation } = ask(request).options[0];
  /** Sent in the design's thread, with its product named. */
  const verdictWith = (words) => bench().thread(`${request}, ${designation}`)(words).verdict;
  const passesOnlyAt = (words, at, beyond) =>
    expect([verdictWith(words(at)), verdictWith(words(beyond)) === 'pass']).toEqual(['pass', false]);

  it('gives the heaviest element', () => {
    const most = figure(about(request, 'most'), /\(([\d.]+) kN\)/);
    passesOnlyAt((weight) => `weight ${weight.toFixed(1)} kN`, most, most + 0.1);
  });

  it('gives the flattest slings', () => {
    const beta = figure(about(request, 'angle'), /at most (\d+)°/);
    passesOnlyAt((angle) => `beta ${angle}`, beta, beta + 1);
  });

  it('gives the least strength for the anchors', () => {
    const least = figure(about(request, 'strength'), /anchors hold from (\d+)/);
    passesOnlyAt((strength) => `plant strength ${strength} MPa`, least, least - 1);
  });

  it('gives the least thickness', () => {
    const [, key, least] = /down to a (\w+) of (\d+)/.exec(about(request, 'thickness'));
    passesOnlyAt((size) => `${key} ${size} mm`, Number(least), least - 5);
  });
});

it('gives the least edge distance', () => {
  const verdictAt = (end) => ask(`T-050-0120 slab 3x2x0.2 oiled steel, end distance ${end} mm`).verdict;
  const least = figure(about('T-050-0120 slab 3x2x0.2 oiled steel', 'edge'), /at least (\d+)/);
  expect([verdictAt(least), verdictAt(least - 1)]).toEqual(['pass', 'fail']);
});

it('gives the least strength for the element, where that is more than the anchors need', () => {
  const request = 'slab 4x3x0.2 3 anchors';
  // σ = 1.176 MPa, and 0.21 (0.8 f)^(2/3) reaches that at f = 16.6
  expect(about(request, 'strength')).toMatch(/cube strength of 17 MPa.*hold from 15 MPa.*from 17 MPa/);
  expect([17, 16].map((strength) => ask(`${request} ${strength} MPa`).bending.utilisation <= 1)).toEqual([true, false]);
});

it('says when flatter slings need a bar that the design has not', () => {
  expect(about('slab 3x1.5x0.2 oiled steel beta 15 T-050-0120', 'angle')).toMatch(
    /45°.*does not have: angled-pull bar/,
  );
});

it('gives no limit or gear for a lift that does not pass', () => {
  for (const topic of ['most', 'positions', 'sling-length'])
    expect(about('wall 6x3x0.2', topic)).not.toMatch(/At most|Cast the anchors in|legs at least/);
});
