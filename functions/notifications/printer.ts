import { worker } from '../platform/worker.ts';
import { printJob } from './paper/print.ts';

/** Apart from the mailer, so that mail neither waits for a batch nor loads the PDF library. */
export default worker('notifications', [printJob]);
