import { Maximize, X } from 'lucide-react';
import { useMemo, useRef, type ReactElement } from 'react';
import { encode } from 'uqr';
import { Button } from '../../kit/Button';

/** With more modules than this, a phone must be near the screen. */
const DENSE_SIDE = 100;

/** The link as a QR code, which can fill the screen. It is dark on white in any theme, as scanners expect. */
export function QrPanel({ address }: { readonly address: string }): ReactElement {
  const code = useMemo(() => qrCodeOf(address), [address]);
  const large = useRef<HTMLDialogElement>(null);
  if (!code) {
    const [length, capacity] = [address.length, QR_CAPACITY].map((count) => count.toLocaleString('en'));
    return (
      <p className="self-start rounded-lg bg-wash p-4">
        <strong className="block pb-1">This is too large for a QR code.</strong>
        {`Its link has ${length} characters, and a code holds ${capacity}. Post the link instead.`}
      </p>
    );
  }
  const picture = (className: string): ReactElement => (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${code.side} ${code.side}`}
      shapeRendering="crispEdges"
      className={`forced-color-adjust-none ${className}`}
    >
      <rect width={code.side} height={code.side} fill="#fff" />
      <path d={code.path} fill="#000" />
    </svg>
  );
  return (
    <div className="flex flex-col items-center gap-2">
      {picture('aspect-square w-full max-w-100 border')}
      <Button icon={Maximize} onClick={() => large.current?.showModal()}>
        Fill the screen
      </Button>
      {code.side > DENSE_SIDE && (
        <p className="text-center text-xs text-muted">
          A link this long makes a fine pattern, which the back rows may not be able to scan.
        </p>
      )}
      <dialog
        ref={large}
        aria-label="Large QR code"
        onClick={() => large.current?.close()}
        className="light size-full max-h-none max-w-none bg-paper text-ink"
      >
        {picture('size-full')}
        <Button look="quiet" icon={X} label="Close the large code" className="absolute top-2 right-2" />
      </dialog>
    </div>
  );
}

/** What the largest QR code holds. An address is ASCII, so these are bytes too. */
export const QR_CAPACITY = 2953;
/** The blank margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;

interface QrCode {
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
