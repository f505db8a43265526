/** Okabe and Ito's colours, then Tol's; both sets were made for colour-blind readers. `text` is legible on `fill`. */
const AGENT_COLOURS = [
  { fill: '#0072b2', text: '#ffffff' },
  { fill: '#e69f00', text: '#000000' },
  { fill: '#009e73', text: '#000000' },
  { fill: '#cc79a7', text: '#000000' },
  { fill: '#56b4e9', text: '#000000' },
  { fill: '#d55e00', text: '#000000' },
  { fill: '#f0e442', text: '#000000' },
  { fill: '#882255', text: '#ffffff' },
  { fill: '#999933', text: '#000000' },
  { fill: '#bbbbbb', text: '#000000' },
  { fill: '#4b3aa8', text: '#ffffff' },
  { fill: '#117733', text: '#ffffff' },
] as const;

export function agentColour(agent: number): { readonly fill: string; readonly text: string } {
  return AGENT_COLOURS[agent % AGENT_COLOURS.length];
}

/** The agent's colour, thin enough to carry ordinary text. */
export function agentTint(agent: number): string {
  return `color-mix(in srgb, ${agentColour(agent).fill} calc(var(--tint) * 100%), var(--paper))`;
}
