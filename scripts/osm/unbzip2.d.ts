// The block decoder of unbzip2-stream, which has no types of its own.
declare module 'unbzip2-stream/lib/bzip2.js' {
  /** Reads that many bits, or with `null` goes on to the next whole byte. */
  type Bits = (count: number | null) => number;

  const bzip2: {
    /** Reads a stream's header, and gives its block size in units of 100,000 bytes. */
    header(bits: Bits): number;
    /** Unpacks one block, and gives the stream's checksum so far, or `null` at the stream's end. */
    decompress(
      bits: Bits,
      put: (byte: number) => void,
      work: Int32Array,
      workSize: number,
      checksum: number,
    ): number | null;
  };
  export default bzip2;
}
