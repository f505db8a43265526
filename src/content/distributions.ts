import type { Distribution } from '../engine';

export const DISTRIBUTION_NAMES: Record<Distribution, string> = {
  uniform: 'Uniform',
  gaussian: 'Gaussian',
  binary: 'Binary',
  identical: 'Identical',
  points: '1,000 points',
};
