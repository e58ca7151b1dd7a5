import { worker } from '../platform/worker.ts';
import { priceFetchJob } from './spot-prices/fetch-prices.ts';

export default worker('invoicing', [priceFetchJob]);
