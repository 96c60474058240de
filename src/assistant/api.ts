/** What Slack and the terminal know of the assistant. Every call is synchronous, so two messages never interleave. */

import type { Command } from '../core/command.js';
import type { Values } from '../core/inputs.js';
import type { Shown } from '../core/reply/design.js';
import type { DesignRef, Doc, Person } from '../core/reply/document.js';
import type { Place } from '../store/records.js';
import type { Schedules } from '../store/schedules.js';

export type { Place };

export interface Message {
  place: Place;
  user: Person;
  /** Plain text, without the medium's markup or the bot's own name. Other people appear as "@" and their id. */
  text: string;
  /** For a tap: what it asks for. `text` is then only a record. Buttons of storage format 1 have words alone. */
  command?: Command;
  /** The conversation that it belongs to. Absent for a slash command, where only an open question carries over. */
  thread?: string;
  /** False for talk in a thread that may not be meant for the bot. It may then get no reply. */
  addressed: boolean;
  /** Nothing carries over to or from this message, not even an open question. */
  alone?: boolean;
  /** The medium's id for the message, kept so that a later edit can be traced to the revision that it caused. */
  id?: string;
  /** For a tap: the design that the button was shown with. */
  design?: DesignRef;
  /** The asker's IANA time zone. */
  timeZone?: string;
  /** False for someone who may not sign off or clear a hold. */
  maySign?: boolean;
}

/** One revision with all that its sketch and calculation sheet show. */
export type Handover = Shown;

/** A file to send after the reply's text. Pictures and PDFs are drawn by whoever sends them. */
export type Attachment =
  { type: 'sketch' | 'pdf'; design: Handover } | { type: 'text'; filename: string; content: string };

/** A design's card: the message that must always show its latest revision. */
export interface Card {
  doc: Doc;
  /** Where it was posted, once that is known. */
  ts?: string;
  thread?: string;
}

export interface Reply extends Doc {
  /** "lift", "bolt", "timber", "product", "question", "refusal", "help", "history", ... */
  kind: string;
  audience: 'channel' | 'asker';
  /** JSON fields beside `kind` and `text`. */
  json: Record<string, unknown>;
  /** This reply is the card of a new stored design. Report where it lands with `posted`. */
  created?: number;
  /** The card of this design is out of date. Fetch it with `card` and replace the posted one. */
  changed?: number;
  /** A design was deleted. Replace its posted card, which is at `ts`, with `doc`. */
  removed?: Card;
  /** The design that the reply gives. */
  handover?: Handover;
  attachments?: Attachment[];
}

export interface FormField {
  id: string;
  label: string;
  value: string;
  hint?: string;
  /** Present for a pick-list. */
  options?: string[];
  multiline?: boolean;
}

/** Every field may be left empty. */
export interface Form {
  title: string;
  /** The range that it is for. */
  kind: string;
  /** The revision that filled it in. Hand it back on submitting, so that only what was edited counts as a change. */
  design?: DesignRef;
  fields: FormField[];
}

/** Who is filling a form in, and where. With `design` it revises; without, it starts afresh or finishes an open question. */
export type FormContext = Omit<Message, 'text' | 'command' | 'addressed' | 'id'>;

export interface Assistant {
  /** Undefined when the message is people's own talk. Never throws for bad input or a failing store. */
  answer(message: Message): Reply | undefined;

  /** Puts the design of the message's thread on hold, quoting the message. Undefined when there is none. */
  hold(message: Message): Reply | undefined;
  /** What `answer` would reply, with nothing stored. Throws for a failing store. */
  rehearse(message: Message): Reply | undefined;
  /** When the thread's design was last revised, with the newest message behind that. Undefined unless it was after `since`. */
  revised(place: Place, thread: string, since: number): { at: number; source?: string } | undefined;
  /** Whether a design or an open question lives in this thread. */
  follows(place: Place, thread: string): boolean;
  /** Whether a question is open in this thread. */
  asks(place: Place, thread: string): boolean;
  /** True the first time that an id is given, also across restarts. */
  firstDelivery(place: Place, id: string): boolean;
  /**
   * Records where a design's card is. `thread` is `ts` itself unless the card was posted inside a thread.
   * `also` is another conversation, which turns to this design.
   */
  posted(place: Place, number: number, at: { ts: string; thread: string; also?: string }): void;
  /** When a revision was made, and where its design's card is. */
  stored(place: Place, ref: DesignRef): { at: number; ts?: string; thread?: string } | undefined;
  /** The channel has a new id. Gives the new numbers of any designs that were already made under it. */
  moved(place: Place, channel: string): number[];
  card(place: Place, number: number): Card | undefined;
  /** A message was edited (or, with no text, deleted). Undefined when no revision came from it. */
  edited(message: Omit<Message, 'text'> & { id: string; text?: string }): Reply | undefined;

  /** The ranges that a form can be opened for. */
  ranges(): { kind: string; name: string }[];
  /** With `blank`, an empty form for that range. Undefined when the design is not in this place. */
  form(context: FormContext, blank?: string): Form | undefined;
  submit(
    context: FormContext,
    kind: string,
    values: Record<string, string>,
  ): { reply: Reply } | { errors: Record<string, string> };

  /** Examples, and the user's own recent designs. */
  home(workspace: string, user: Person): Doc;
  /** The channel's defaults for each range, with its stock among them, for designing a schedule. */
  defaults(place: Place): Record<string, Values>;
  /** The schedules that are kept to be corrected. */
  schedules: Schedules;
}
