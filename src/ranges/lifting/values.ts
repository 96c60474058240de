/** What people may say about a lift. */

import type { Changes, CommonValues, Doubt, Inputs } from '../../core/index.js';
import type { Sheet } from '../../core/reading/index.js';
import type { LiftRequest } from './design/index.js';
import type { OpeningSpec } from './request/openings.js';
import type { StagedKey } from './request/staged.js';

type Size = 'length' | 'width' | 'height' | 'thickness' | 'diameter' | 'steps' | 'rise' | 'going' | 'waist';
type Gear = 'slings' | 'slings.plant' | 'slings.site' | 'slingRating' | 'crane' | 'crane.site';
type Body = 'weight' | 'volume' | 'density' | 'area' | 'cog' | 'cogOffset' | 'adhesion';
type Anchors = 'anchors' | 'bearing' | 'armA' | 'armB' | 'endDistance' | 'spacing';
type Handling = 'demoulded' | 'table' | 'upright' | 'tiltUp' | 'mouldOpened' | 'siteTilt';

export type LiftValues = Partial<
  Record<Size | Body | Anchors | Gear | StagedKey, number> &
    Record<Handling | 'spreader' | 'compensating' | 'inRow', boolean> &
    Record<'flange' | 'web' | 'positions', number[]> &
    Record<'element' | 'formwork' | 'concreteClass' | 'product', string>
> & { openings?: OpeningSpec[]; placed?: number[][] } & Pick<LiftRequest['wanted'], 'system' | 'finish' | 'thread'> &
  CommonValues;

export type LiftKey = keyof LiftValues;
export type LiftInputs = Inputs<LiftValues>;
export type LiftChanges = Changes<LiftValues>;
export type LiftSheet = Sheet<LiftValues>;
export type LiftDoubt = Doubt<LiftKey>;
