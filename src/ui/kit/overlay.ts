import type { LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { createStore } from 'zustand/vanilla';

export interface MenuItem {
  readonly label: ReactNode;
  /** A second, quieter line. */
  readonly detail?: string;
  readonly icon?: LucideIcon;
  readonly disabled?: boolean;
  /** It is the choice in use, and gets a tick. */
  readonly chosen?: boolean;
  readonly run: () => void;
}

/** A string is a heading, and null a dividing line. */
export type MenuEntry = MenuItem | string | null;

export interface OpenMenu {
  readonly label: string;
  readonly anchor: HTMLElement | SVGElement;
  readonly entries: readonly MenuEntry[];
}

/** At most one dialog and one menu are open at a time. The shell draws them. */
export const overlay = createStore<{ dialog: ReactElement | null; menu: OpenMenu | null }>(() => ({
  dialog: null,
  menu: null,
}));

export function showDialog(dialog: ReactElement): void {
  overlay.setState({ dialog });
}

export function closeDialog(): void {
  overlay.setState({ dialog: null });
}

export function showMenu(menu: OpenMenu): void {
  overlay.setState({ menu });
}
