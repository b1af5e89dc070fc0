import { formatDirection, parseDirection, type Sector } from '../../../tagging/index.js';
import type { Context } from '../id/types/index.js';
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

const isReadable = (value: string): boolean =>
  value === '' || parseDirection(value).status !== 'unclear';

/** Reads and changes the direction of some devices, for the compass and for the map alike. */
export class Aim {
  slots: readonly Slot[] = [];
  readonly edit: DirectionEdit;
  readonly #context: Context;

  constructor(context: Context, edit: DirectionEdit) {
    this.#context = context;
    this.edit = edit;
  }

  read(): Reading {
    const values = [...new Set(this.slots.map((slot) => this.#valueOf(slot)))];
    const readable = values.filter(isReadable);
    const sectors = readable.flatMap((value) => parseDirection(value).sectors);
    return {
      values,
      unreadable: values.filter((value) => !isReadable(value)),
      canAim: readable.length > 0,
      ...(readable.length > 1 ? { sectors: [], differing: sectors } : { sectors }),
    };
  }

  /** Does nothing if the value would be too long for a tag. */
  setSectors(sectors: readonly Sector[]): void {
    const value = formatDirection(sectors);
    if (value.length > this.#context.maxCharsForTagValue()) return;
    const readable = this.slots.filter((slot) => isReadable(this.#valueOf(slot)));
    this.edit.write(readable, () => value);
  }

  /** Writes text exactly as it is, to every device. */
  setText(text: string): void {
    this.edit.write(this.slots, () => text);
  }

  #valueOf(slot: Slot): string {
    return valueIn(this.#context.graph(), slot) ?? '';
  }
}
