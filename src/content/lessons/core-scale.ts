import { arrowsAmong, notionsShown, scaleOrder } from '../../notions';

/** The default scale for plain goods, which the lessons prove. */
export const CORE_NOTIONS = notionsShown('goods');
export const IMPLICATIONS = arrowsAmong(scaleOrder('goods'), 'goods');
