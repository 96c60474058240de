/** A throughbolt's entry in a look-up: what the installer needs. */

import { capital, type Entry, type Fill, kN, num, phrase } from '../../../core/index.js';
import { type Bolt, type Fixing, fixingReply, m2 } from '../../fixing/index.js';

const { minimaText, settingText, washerText } = fixingReply;

const ALONE: Fixing = {
  count: 1,
  spacing: 0,
  edges: [],
  concrete: m2.CLASSES[0],
  closeBars: false,
  fixture: 0,
  timberFixture: false,
  standOff: 0,
  packing: 0,
};
const RECOMMENDED = 1.4;

function ratedLines({ size }: Bolt): string[] {
  if (!size) return [phrase('bolts.no-data')];
  const { tension, shear } = m2.rate(size, { ...ALONE, tension: 0, shear: 0 });
  const loads = (factor: number): Fill => ({
    tension: kN(tension.kN / factor),
    shear: kN(shear.kN / factor),
    bending: num(size.bending / factor, 1),
  });
  return [
    capital(settingText(size)),
    phrase('bolts.needs', { h_min: size.h_min, room: minimaText(size) }),
    phrase('bolts.recommended', loads(RECOMMENDED)),
    phrase('bolts.resistance', loads(1)),
    phrase('fixing.approval'),
  ];
}

export function boltEntry(bolt: Bolt): Omit<Entry, 'products'> {
  const fill = { ...bolt, washer: washerText(bolt) };
  return {
    title: phrase('bolts.entry', fill),
    lines: [
      phrase('bolts.article', fill),
      ...ratedLines(bolt),
      ...(m2.isShallow(bolt) ? [phrase('fixing.shallow')] : []),
      ...(bolt.size?.diameter === 20 ? [phrase('fixing.short-grip')] : []),
    ],
  };
}
