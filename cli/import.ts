import * as z from 'zod';
import { utcOffset } from '../domain/formats/tables/zones.ts';
import { eic, id } from '../domain/values/fields.ts';
import { UsageError, flag, readArguments } from './arguments.ts';
import { Client, Unavailable, baseUrl } from './client.ts';
import { moveIn } from './import/data-migration.ts';
import { KINDS, kindOf, openFile } from './import/file.ts';
import { importMeterData } from './import/meter-data.ts';
import { importSpotPrices } from './import/spot-prices.ts';

const OPTIONS = {
  url: baseUrl,
  tenant: id,
  as: z.enum(KINDS).optional(),
  'dry-run': flag,
  'metering-point': eic.optional(),
  'utc-offset': z
    .string()
    .refine((text) => utcOffset.safeParse(text).success, 'must be an offset such as +02:00')
    .optional(),
  again: flag,
};

const ONLY_FOR = {
  'dry-run': 'moving-in',
  'metering-point': 'meter-data',
  'utc-offset': 'meter-data',
  again: 'meter-data',
} as const;

/** Tells a script that the same command may work later, unlike 1 for a refusal and 2 for wrong usage. */
const EXIT_UNAVAILABLE = 3;

export async function run(args: string[]): Promise<void> {
  const { options, positionals } = readArguments(args, OPTIONS, ['FILE']);
  const token = process.env.JAOTUS_TOKEN?.trim();
  if (!token || !/^[!-~]+$/.test(token))
    throw new UsageError("set JAOTUS_TOKEN to an admin's or a clerk's token");
  const file = await openFile(positionals[0]!);
  const kind = options.as ?? (await kindOf(file));
  for (const [name, only] of Object.entries(ONLY_FOR)) {
    if (!options[name as keyof typeof ONLY_FOR] || only === kind) continue;
    throw new UsageError(
      `--${name} is only for ${only}, and this file is taken for ${kind}; --as overrides that`,
    );
  }

  const client = new Client(`${options.url}/v1/tenants/${options.tenant}`, token);
  const { 'metering-point': meteringPoint, 'utc-offset': offset, again } = options;
  try {
    if (kind === 'moving-in') await moveIn(client, file, { dryRun: options['dry-run'] });
    else if (kind === 'spot-prices') await importSpotPrices(client, file);
    else await importMeterData(client, file, { meteringPoint, utcOffset: offset, again });
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    console.error(`jaotus: ${error.message}`);
    process.exitCode = EXIT_UNAVAILABLE;
  }
}
