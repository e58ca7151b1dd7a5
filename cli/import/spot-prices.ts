import { CommandError } from '../../domain/values/errors.ts';
import { worded } from '../../domain/values/messages/words.ts';
import type { PriceFileView } from '../../functions/invoicing/spot-prices/routes.ts';
import { MAX_FILE_BYTES } from '../../functions/platform/http/request.ts';
import type { Client } from '../client.ts';
import { columns } from '../print.ts';

export async function importSpotPrices(client: Client, file: Blob): Promise<void> {
  if (file.size > MAX_FILE_BYTES)
    throw new CommandError(`a price file may be ${MAX_FILE_BYTES / 2 ** 20} MB at most`);
  const { months, warnings } = await client.call<PriceFileView>('POST', '/spot-prices', await file.bytes());
  for (const warning of warnings) console.log(`Warning: ${worded(warning)}`);
  const rows = months.map(({ month, added, changed, missing }) =>
    [month, added, changed, missing].map(String),
  );
  console.log(columns([['Quarter-hours', 'Added', 'Changed', 'Missing'], ...rows]).join('\n'));
}
