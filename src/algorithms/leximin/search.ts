import { searchGeneralLeximin } from '../../engine/allocation/welfare/general-welfare';
import { leximinOrder } from '../../engine/allocation/welfare/leximin-order';
import { searchOptimum } from '../../engine/allocation/welfare/optimum';
import { runOptimiser } from '../common/optimiser';
import type { Search } from '../common/rule';

export default ((valuations) =>
  runOptimiser(
    valuations.plainGoods ? searchOptimum(valuations, leximinOrder) : searchGeneralLeximin(valuations),
    3,
  )) satisfies Search;
