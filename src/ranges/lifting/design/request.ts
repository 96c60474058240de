/** A lift with nothing left to assume. Lengths in mm, forces in kN, strengths in MPa, angles in degrees. */
import { z } from 'zod';
import { FINISHES } from '../catalog/terwa.js';

export const MIN_STRENGTH = 15;
export const MAX_BETA = 45;
export const CONCRETE_DENSITY = 25;

const positive = z.number().positive();
const rectangle = z.object({ x: z.number(), y: z.number(), width: positive, height: positive });

/** x runs along `length`; y along `breadth`, which is a wall's height and otherwise the width. */
const box = z.object({ length: positive, breadth: positive, depth: positive });
const section = z.object({ flangeThickness: positive, webTop: positive, webBottom: positive });

const conditions = z.object({
  beta: z.number().min(0).max(MAX_BETA),
  strength: z.number().min(MIN_STRENGTH),
  dynamic: z.number().min(1),
});

export const liftRequest = z.object({
  shape: z.enum(['slab', 'wall', 'beam', 'double-t', 'ribbed', 'waffle', 'other']),
  /** Absent when the element is known only by weight or volume. */
  box: box.optional(),
  section: section.optional(),
  /** A round slab. Its box is the square around it. */
  round: z.boolean().optional(),
  openings: z.array(rectangle),
  density: positive,
  /** Each of these overrides what the dimensions give. Volume in m³, area in m². */
  volume: positive.optional(),
  weight: positive.optional(),
  area: z.number().min(0).optional(),
  centreOfGravity: positive.optional(),
  /** q_adh in kN/m². */
  adhesion: z.number().min(1),
  demoulded: z.boolean(),
  /** How a wall comes upright. */
  raising: z.enum(['anchors', 'table', 'upright', 'upright-opened']).optional(),
  siteTilt: z.boolean(),
  anchors: z.int().min(1),
  bearing: z.int().min(1),
  /** Distances from the centre of gravity to the left and right anchors, where people fixed them. */
  arms: z.tuple([positive, positive]).optional(),
  /** Where they are, once it is cast. */
  placed: z.array(z.object({ x: z.number(), y: z.number() })).optional(),
  /** It hangs from a beam: by choice, or because its legs are plumb or its anchors unequal. */
  spreader: z.boolean().default(false),
  compensating: z.boolean().default(false),
  /** How far the stated legs reach sideways at the angles below. */
  legReach: positive.optional(),
  /** In tonnes. */
  ratings: z.object({ crane: positive, siteCrane: positive, sling: positive }).partial().default({}),
  demould: conditions,
  transport: conditions,
  site: conditions,
  wanted: z.object({
    system: z.enum(['T-slot', 'HBB']).optional(),
    finish: z.enum(FINISHES).optional(),
    thread: z.enum(['M', 'Rd']).optional(),
    name: z.string().optional(),
    /** Names, each of which may be a whole size. */
    excluded: z.array(z.string()).optional(),
    /** Designations. They change which passing anchor leads, and never whether one passes. */
    stock: z.array(z.string()).optional(),
  }),
});

export type LiftRequest = z.infer<typeof liftRequest>;
export type Shape = LiftRequest['shape'];
export type Box = z.infer<typeof box>;
export type Opening = z.infer<typeof rectangle>;
export type Conditions = z.infer<typeof conditions>;
