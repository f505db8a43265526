import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

const LOOKS = {
  primary: 'bg-accent text-paper enabled:hover:opacity-90',
  outline: 'border border-line bg-paper shadow-xs enabled:hover:bg-wash',
  quiet: 'enabled:hover:bg-ink/8',
};

export interface ButtonProps extends ComponentProps<'button'> {
  readonly look?: keyof typeof LOOKS;
  readonly icon?: LucideIcon;
  /** The name and tooltip of a button that shows only its icon. */
  readonly label?: string;
}

export function Button({
  look = 'outline',
  icon: Icon,
  label,
  className = '',
  children,
  ...rest
}: ButtonProps): ReactElement {
  const width = children ? 'px-2.5' : 'w-8 pointer-coarse:w-10';
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={`inline-flex min-h-8 max-w-full shrink-0 items-center justify-center gap-1.5 rounded-md font-medium disabled:opacity-40 aria-disabled:opacity-40 pointer-coarse:min-h-10 ${width} ${LOOKS[look]} ${className}`}
      {...rest}
    >
      {Icon && <Icon aria-hidden className="size-4 shrink-0" />}
      {children}
    </button>
  );
}
