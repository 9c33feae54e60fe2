/**
 * Reads the .lzma format, in which the wasm ships: it is a fifth smaller than gzip, whether or not a host compresses.
 *
 * A range decoder reads one bit at a time, each with a probability that adapts to the bits seen in its context. The
 * bits spell either a byte or a copy of earlier output. Only what xtask writes is read: a known size, lp = 0 and pb = 0.
 */

const HEADER = 13;
const CERTAIN = 2048;
/** States below this follow a plain byte; the others follow a copy. */
const AFTER_COPY = 7;
const [IS_COPY, IS_REPEAT, IS_LONG, NOT_LATEST, NOT_SECOND, NOT_THIRD] = [0, 1, 2, 3, 4, 5];
const BYTES_BETWEEN_PAUSES = 1 << 17;
/** More input than one byte or one copy can take. */
const LOOKAHEAD = 64;

const contexts = (count: number) => new Uint16Array(count).fill(CERTAIN / 2);

class RangeDecoder {
  // Unsigned 32-bit numbers, kept as signed ones, which engines hold without boxing.
  private range = -1;
  private code = 0;
  position = HEADER + 1;

  /** `input` grows as the file arrives. */
  constructor(public input: Uint8Array) {
    for (let count = 0; count < 4; count++) this.code = (this.code << 8) | this.nextByte();
  }

  get hasOverrun(): boolean {
    return this.position > this.input.length;
  }

  private nextByte(): number {
    return this.input[this.position++] ?? 0;
  }

  private refill(): void {
    if (this.range >>> 24 !== 0) return;
    this.range <<= 8;
    this.code = (this.code << 8) | this.nextByte();
  }

  bit(odds: Uint16Array, context: number): number {
    const ofZero = odds[context] ?? 0;
    const bound = Math.imul(this.range >>> 11, ofZero);
    const isZero = this.code >>> 0 < bound >>> 0;
    odds[context] = isZero ? ofZero + ((CERTAIN - ofZero) >> 5) : ofZero - (ofZero >> 5);
    this.range = isZero ? bound : (this.range - bound) | 0;
    if (!isZero) this.code = (this.code - bound) | 0;
    this.refill();
    return isZero ? 0 : 1;
  }

  /** Bits that are as likely 0 as 1. */
  evenBits(count: number): number {
    let value = 0;
    for (let done = 0; done < count; done++) {
      this.range >>>= 1;
      const isOne = this.code >>> 0 >= this.range;
      if (isOne) this.code = (this.code - this.range) | 0;
      value = 2 * value + Number(isOne);
      this.refill();
    }
    return value;
  }

  /** A number, highest bit first, each in the context of those before. */
  number(odds: Uint16Array, start: number, bits: number): number {
    let node = 1;
    for (let done = 0; done < bits; done++) node = 2 * node + this.bit(odds, start + node);
    return node - (1 << bits);
  }

  /** The same, lowest bit first. */
  reversedNumber(odds: Uint16Array, start: number, bits: number): number {
    const read = this.number(odds, start, bits);
    let value = 0;
    for (let place = 0; place < bits; place++) value = 2 * value + ((read >> place) & 1);
    return value;
  }

  /** A byte after a copy: the byte that the copy would have gone on to is context, until a bit differs from it. */
  byteUnlike(odds: Uint16Array, start: number, expected: number): number {
    let node = 1;
    let agrees = true;
    for (let place = 7; place >= 0; place--) {
      const expectedBit = (expected >> place) & 1;
      const bit: number = this.bit(odds, start + node + (agrees ? (1 + expectedBit) << 8 : 0));
      agrees &&= bit === expectedBit;
      node = 2 * node + bit;
    }
    return node & 255;
  }

  length(odds: Uint16Array): number {
    if (this.bit(odds, 0) === 0) return 2 + this.number(odds, 8, 3);
    return this.bit(odds, 1) === 0 ? 10 + this.number(odds, 16, 3) : 18 + this.number(odds, 256, 8);
  }
}

class Decoder {
  readonly output: Uint8Array<ArrayBuffer>;
  written = 0;
  private state = 0;
  /** The distances of the last four copies, latest first. */
  private readonly recent = Int32Array.of(1, 1, 1, 1);
  private readonly bits: RangeDecoder;
  private readonly contextBits: number;
  private readonly bytes: Uint16Array;
  /** Each choice in each of twelve states. */
  private readonly choices = contexts(6 * 12);
  private readonly newLengths = contexts(512);
  private readonly repeatLengths = contexts(512);
  private readonly slots = contexts(256);
  private readonly nearDistances = contexts(128);
  private readonly lowBits = contexts(16);

  constructor(input: Uint8Array) {
    const header = new DataView(input.buffer, input.byteOffset, HEADER);
    this.contextBits = header.getUint8(0);
    if (this.contextBits > 8) throw new Error("this is not the file that was expected");
    this.bytes = contexts(0x300 << this.contextBits);
    this.output = new Uint8Array(header.getUint32(5, true));
    this.bits = new RangeDecoder(input);
  }

  /** Goes on with `input`, which is the file so far. Unless it is whole, it stops short of its end. */
  decode(count: number, input: Uint8Array, isWhole: boolean): void {
    const end = Math.min(this.output.length, this.written + count);
    const last = isWhole ? Infinity : input.length - LOOKAHEAD;
    this.bits.input = input;
    while (this.written < end && this.bits.position < last) {
      if (this.choice(IS_COPY)) this.copy(this.choice(IS_REPEAT) ? this.repeatedCopy() : this.newCopy());
      else this.byte();
    }
    if (this.bits.hasOverrun) throw new Error("the file is cut short");
  }

  private choice(which: number): boolean {
    return this.bits.bit(this.choices, 12 * which + this.state) === 1;
  }

  private earlier(distance: number): number {
    return distance <= this.written ? (this.output[this.written - distance] ?? 0) : 0;
  }

  private byte(): void {
    const { bits, bytes, state } = this;
    const start = 0x300 * (this.earlier(1) >> (8 - this.contextBits));
    const byte =
      state < AFTER_COPY
        ? bits.number(bytes, start, 8)
        : bits.byteUnlike(bytes, start, this.earlier(this.recent[0] ?? 1));
    this.output[this.written++] = byte;
    this.state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
  }

  private copy(length: number): void {
    const distance = this.recent[0] ?? 1;
    for (let done = 0; done < length; done++) {
      this.output[this.written] = this.earlier(distance);
      this.written++;
    }
  }

  /** Puts a distance first among the recent ones, in place of the one at `rank`. */
  private remember(distance: number, rank: number): void {
    for (let index = rank; index > 0; index--) this.recent[index] = this.recent[index - 1] ?? 1;
    this.recent[0] = distance;
  }

  /** Reads a copy from a recent distance, and gives its length. */
  private repeatedCopy(): number {
    const rank = !this.choice(NOT_LATEST) ? 0 : !this.choice(NOT_SECOND) ? 1 : !this.choice(NOT_THIRD) ? 2 : 3;
    const isOneByte = rank === 0 && !this.choice(IS_LONG);
    this.remember(this.recent[rank] ?? 1, rank);
    this.state = this.state >= AFTER_COPY ? 11 : isOneByte ? 9 : 8;
    return isOneByte ? 1 : this.bits.length(this.repeatLengths);
  }

  /** Reads a copy from a new distance, and gives its length. The slot is the distance's size and top two bits. */
  private newCopy(): number {
    const { bits } = this;
    const length = bits.length(this.newLengths);
    const slot = bits.number(this.slots, 64 * Math.min(length - 2, 3), 6);
    const more = (slot >> 1) - 1;
    let distance = slot < 4 ? slot : (2 | (slot & 1)) << more;
    if (slot >= 14) distance += 16 * bits.evenBits(more - 4) + bits.reversedNumber(this.lowBits, 0, 4);
    else if (slot >= 4) distance += bits.reversedNumber(this.nearDistances, distance - slot, more);
    this.remember(distance + 1, 3);
    this.state = this.state < AFTER_COPY ? 7 : 10;
    return length;
  }
}

/** Unpacks each piece as it arrives, and lets the page answer the reader in between, in browsers that have a way to. */
export async function unlzma(file: Uint8Array | ReadableStream<Uint8Array>): Promise<Uint8Array<ArrayBuffer>> {
  const { scheduler } = globalThis as { scheduler?: { yield?(): Promise<void> } };
  const reader = "getReader" in file ? file.getReader() : undefined;
  let input = "getReader" in file ? new Uint8Array() : file;
  let decoder: Decoder | undefined;
  for (;;) {
    const { value: piece } = (await reader?.read()) ?? {};
    if (piece) input = joined(input, piece);
    if (piece && input.length < LOOKAHEAD) continue;
    decoder ??= new Decoder(input);
    for (let before = -1; decoder.written > before; await scheduler?.yield?.()) {
      before = decoder.written;
      decoder.decode(BYTES_BETWEEN_PAUSES, input, !piece);
    }
    if (!piece) return decoder.output;
  }
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
