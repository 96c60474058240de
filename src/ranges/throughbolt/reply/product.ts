/** A throughbolt's entry in a look-up: what the installer needs. */

import { capital, kN } from '../../../core/reply/format.js';
import { num } from '../../../core/step.js';
import { prompt } from '../../../prompts.js';
import { type Bolt, CLASSES, isShallow } from '../../fixing/catalog.js';
import { rate } from '../../fixing/design.js';
import type { Fixing } from '../../fixing/request.js';
import { roomText, settingText, washerText } from '../../fixing/words.js';

const ALONE: Fixing = {
  count: 1,
  spacing: 0,
  edges: [],
  concrete: CLASSES[0],
  closeBars: false,
  fixture: 0,
  timberFixture: false,
  standOff: 0,
  packing: 0,
};
const RECOMMENDED = 1.4;

function ratedLines({ size }: Bolt): string[] {
  if (!size) return ['The sheet gives no setting or performance data for this depth, so I never offer it.'];
  const { tension, shear } = rate(size, { ...ALONE, tension: 0, shear: 0 });
  const loads = (factor: number): string =>
    `tension ${kN(tension.kN / factor)}, shear ${kN(shear.kN / factor)}, bending ${num(size.bending / factor, 1)} Nm`;
  return [
    capital(settingText(size)),
    `Concrete ≥ ${size.h_min} thick · ${roomText(size)}`,
    `Recommended loads, for one bolt in C20/25 far from any edge: ${loads(RECOMMENDED)}`,
    `Design resistance there: ${loads(1)}`,
    prompt('bolts.approval').text,
  ];
}

export function boltEntry(bolt: Bolt): { title: string; lines: string[] } {
  const { designation, productNumber, length, t_fix, h_ef, h_nom, coating } = bolt;
  return {
    title: `${designation} · no. ${productNumber} · fixture up to ${t_fix} mm`,
    lines: [
      `Mungo throughbolt, ${length} mm long · set ${h_nom} deep, ${h_ef} effective · ${washerText(bolt)} · ${coating}`,
      ...ratedLines(bolt),
      ...(isShallow(bolt) ? [prompt('bolts.shallow').text] : []),
      ...(bolt.size?.diameter === 20 ? [prompt('bolts.short-grip').text] : []),
    ],
  };
}
