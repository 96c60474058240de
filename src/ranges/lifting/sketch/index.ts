/** A lifted element, in the order of the work: where the anchors go, how each is cast in, and how it is rigged. */

import type { Views } from '../../../core/drawing/frame.js';
import type { LiftFigure } from '../figure.js';
import { detail } from './detail.js';
import { riggingView } from './rigging.js';
import { settingOut } from './setting-out.js';
import { liftDescription } from './words.js';

export function liftViews(figure: LiftFigure): Views {
  return {
    description: liftDescription(figure),
    parts: [settingOut(figure), detail(figure), riggingView(figure)],
    warnings: { except: [figure.rigging?.limits ?? []].flat() },
  };
}
