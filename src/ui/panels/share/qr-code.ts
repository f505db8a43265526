import { encode } from 'uqr';

/** What the largest QR code holds. An address is ASCII, so these are bytes too. */
export const QR_CAPACITY = 2953;
/** The blank margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

export interface QrCode {
  /** Modules along a side, with the quiet zone. */
  readonly side: number;
  /** The dark modules, as an SVG path. */
  readonly path: string;
}

/** Null if the address is too long. A screen is never smudged, so large modules count for more than redundancy. */
export function qrCodeOf(address: string): QrCode | null {
  if (address.length > QR_CAPACITY) return null;
  const { size, data } = encode(address, { ecc: 'L', boostEcc: true, border: QUIET_ZONE });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x},${y}h1v1h-1z` : '')));
  return { side: size, path: squares.join('') };
}
