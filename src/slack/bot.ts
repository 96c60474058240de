/** What the listeners share. */
import type { Context, webApi } from '@slack/bolt';
import type { Logger } from 'pino';
import type { Assistant, Place } from '../assistant/api.js';
import type { SlackSettings } from '../settings.js';
import type { Identity } from './client.js';
import type { FloodLimit } from './flood.js';
import type { Patience } from './http.js';
import type { People } from './people.js';
import type { Recent } from './recent.js';
import type { Work } from './work.js';

export interface Bot {
  assistant: Assistant;
  settings: SlackSettings;
  patience: Patience;
  client: webApi.WebClient;
  self: Identity;
  people: People;
  flood: FloodLimit;
  /** Threads under a message of ours that was found to be no card. */
  cardless: Recent<true>;
  work: Work;
  log: Logger;
}

/** The conversation at the top level of a direct message. */
export const MAIN = 'main';

/** Where a request came from, and so where its answer goes. */
export interface Origin {
  place: Place;
  userId: string;
  /** The conversation: a thread's ts, or `MAIN`. Absent for a slash command. */
  thread?: string;
  /** The thread that the asker has open. An ephemeral message in any other would not be seen. */
  viewing?: string;
  /** A message that others can see, so they may see the answer too. */
  typed?: boolean;
  responseUrl?: string;
  /** A group's direct messages, which the bot cannot be invited to. */
  group?: boolean;
}

/** The `thread_ts` for posting in a conversation. */
export const threadTs = (thread: string | undefined): string | undefined => (thread === MAIN ? undefined : thread);

export const isDirect = (channel: string): boolean => channel.startsWith('D');

/** Bolt takes the workspace from the signed payload. */
export function placeOf(context: Context, channel: string): Place {
  return { workspace: context.teamId ?? context.enterpriseId ?? '', channel };
}

export const canInvite = ({ place, group }: Origin): boolean => !group && !isDirect(place.channel);

export const isGroup = (channelName: string | undefined): boolean => channelName?.startsWith('mpdm-') ?? false;

/** For a `Message`. `team` is the user's own workspace, which differs for a guest in a Slack Connect channel. */
export function rights({ settings }: Bot, { place, userId }: Origin, team = place.workspace): { maySign?: false } {
  return team === place.workspace && (settings.signers?.includes(userId) ?? true) ? {} : { maySign: false };
}
