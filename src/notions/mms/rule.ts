import type { ShareRule } from '../common/rule';

export const mms = { name: 'MMS', kind: 'share', scope: 'everyone', countsPool: true } satisfies ShareRule;
