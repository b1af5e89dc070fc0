import {
  formatDirection,
  readDirection,
  type Sector,
  type Vocabulary,
} from '../../../tagging/index.js';
import type { Context } from '../id/types/index.js';
import type { Editor } from '../page/editor.js';
import { valueIn, type DirectionEdit, type Slot } from './edit.js';

/** The direction of the devices under one compass, as it is at this moment. */
export interface Reading {
  /** Every distinct value, with '' for none. */
  values: string[];
  /** The values that only the mapper can interpret. Aiming passes over their devices. */
  unreadable: string[];
  /** What the other devices have in common. */
  sectors: readonly Sector[];
  /** Their sectors, if they differ. */
  differing?: Sector[];
  canAim: boolean;
}

/** Reads and changes the direction of some devices, for the compass and for the map alike. */
export class Aim {
  slots: readonly Slot[] = [];
  readonly edit: DirectionEdit;
  readonly #context: Context;
  readonly #vocabulary: Vocabulary;

  constructor({ context, vocabulary }: Editor, edit: DirectionEdit) {
    this.#context = context;
    this.#vocabulary = vocabulary;
    this.edit = edit;
  }

  read(): Reading {
    const distinct = (slots: readonly Slot[]): Map<string, Slot> =>
      new Map(slots.map((slot) => [this.#valueOf(slot), slot]));
    const readable = [...distinct(this.slots.filter((slot) => this.#isReadable(slot))).values()];
    const sectors = readable.flatMap((slot) => this.#sectorsOf(slot));
    return {
      values: [...distinct(this.slots).keys()],
      unreadable: [...distinct(this.slots.filter((slot) => !this.#isReadable(slot))).keys()],
      canAim: readable.length > 0,
      ...(readable.length > 1 ? { sectors: [], differing: sectors } : { sectors }),
    };
  }

  /** Does nothing if the value would be too long for a tag. */
  setSectors(sectors: readonly Sector[]): void {
    const value = formatDirection(sectors);
    if (value.length > this.#context.maxCharsForTagValue()) return;
    const readable = this.slots.filter((slot) => this.#isReadable(slot));
    this.edit.write(readable, () => value);
  }

  /** Writes text exactly as it is, to every device. */
  setText(text: string): void {
    this.edit.write(this.slots, () => text);
  }

  #isReadable(slot: Slot): boolean {
    return this.#valueOf(slot) === '' || this.#sectorsOf(slot).length > 0;
  }

  #sectorsOf(slot: Slot): readonly Sector[] {
    const tags = this.#context.graph().hasEntity(slot.id)?.tags ?? {};
    return readDirection(this.#valueOf(slot), tags, this.#vocabulary).sectors;
  }

  #valueOf(slot: Slot): string {
    return valueIn(this.#context.graph(), slot) ?? '';
  }
}
