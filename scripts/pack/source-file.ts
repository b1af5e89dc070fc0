export type Path = readonly (string | number)[];

export interface SourceFile {
  /** Relative to the data folder, with forward slashes. */
  name: string;
  /** Decoded, with `\n` line ends. */
  text: string;
  /** The members that the content is wrapped in, which paths leave out. */
  wrapper?: Path;
}

/** A file that is only named in a problem, not read. */
export const unread = (name: string): SourceFile => ({ name, text: '' });
