import { nashOrder } from '../../engine/allocation/welfare/nash-order';
import { searchOptimum } from '../../engine/allocation/welfare/optimum';
import { runOptimiser } from '../common/optimiser';
import type { Search } from '../common/rule';

export default ((valuations) => runOptimiser(searchOptimum(valuations, nashOrder), 2)) satisfies Search;
