import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import type { Quote } from '../domain/accounts/invoices/quote.ts';
import { quote } from '../domain/accounts/invoices/quote.ts';
import { kindOf } from '../domain/charges/rating/kind-of.ts';
import { readMeterFile } from '../domain/formats/meter-files/read-meter-file.ts';
import { utcOffset } from '../domain/formats/tables/zones.ts';
import type { Pack } from '../domain/terms/pack/pack.ts';
import { CommandError } from '../domain/values/errors.ts';
import { decimalText, month } from '../domain/values/fields.ts';
import { worded } from '../domain/values/messages/words.ts';
import { amountText, decimal } from '../domain/values/money.ts';
import { filesIn } from '../tenants/folder.ts';
import { parsePack } from '../tenants/parse.ts';
import { operatorPacks, shippedFiles, shippedPack } from '../tenants/shipped.ts';
import { flag, readArguments, userFile, userPath, wholeNumber } from './arguments.ts';
import { billText, columns } from './print.ts';

const MAX_FILE_BYTES = 32 * 1024 * 1024;

const OPTIONS = {
  pack: z.string(),
  fuse: wholeNumber(1, 10_000),
  package: z.string().optional(),
  month: month.optional(),
  'export-kw': decimalText.optional(),
  'utc-offset': utcOffset.optional(),
  json: flag,
};

export async function run(args: string[]): Promise<void> {
  const { options, positionals } = readArguments(args, OPTIONS, ['FILE']);
  const pack = packNamed(options.pack);
  const { eic, usage, warnings } = await readOnePoint(positionals[0]!, pack, options['utc-offset']);
  const request = { ...options, usage, eic, fuseA: options.fuse, exportKw: options['export-kw'] };
  const result = quote(request, pack);
  if (options.json)
    console.log(JSON.stringify({ pack: options.pack, fuseA: options.fuse, ...result, warnings }, null, 2));
  else console.log(quoteText(result, warnings));
}

/** A shipped pack's name wins over a folder's; `./name` is always the folder. */
function packNamed(name: string): Pack {
  const isFolder = !operatorPacks().includes(name) && (/[/\\]/.test(name) || existsSync(userPath(name)));
  return isFolder ? parsePack(filesIn(userPath(name)), shippedFiles) : shippedPack(name);
}

async function readOnePoint(name: string, pack: Pack, fixedOffsetMs: number | undefined) {
  const { path, sizeBytes } = await userFile(name);
  if (sizeBytes > MAX_FILE_BYTES)
    throw new CommandError(`a file to quote may be ${MAX_FILE_BYTES / 2 ** 20} MB at most`);
  const { points, warnings } = await readMeterFile(await readFile(path), {
    pack,
    now: Infinity,
    fixedOffsetMs,
  });
  if (points.length > 1)
    throw new CommandError(`a quote is for one metering point, and the file has ${points.length}`);
  return { eic: points[0]!.eic, usage: points[0]!.months(), warnings: warnings.map((one) => worded(one)) };
}

function quoteText(result: Quote, warnings: string[]): string {
  const { firstDay, lastDay, importKwh, packages } = result;
  const [cheapest] = packages as [Quote['packages'][number]];
  const [only] = cheapest.months.length === 1 ? cheapest.months : [];
  const comparison = columns([
    ['Package', 'Without VAT', 'Total', 'More'],
    ...packages.map(({ package: id, name, net, total }) => [
      `${name} (${id})`,
      `${net} €`,
      `${total} €`,
      total === cheapest.total ? '' : `+${amountText(decimal(total).minus(cheapest.total))} €`,
    ]),
  ]);
  const byMonth = columns([
    ['Month', 'Without VAT', 'VAT', 'Total'],
    ...[...cheapest.months, { ...cheapest, month: 'In all' }].map((one) => [
      one.month,
      `${one.net} €`,
      `${one.vat} €`,
      `${one.total} €`,
    ]),
  ]);
  const indented = (rows: string[]) => rows.map((row) => `  ${row}`).join('\n');
  return [
    `${importKwh} kWh from ${firstDay} to ${lastDay}. Network fees and taxes, without the energy itself.`,
    packages.length > 1 && indented(comparison),
    `${cheapest.name}${packages.length > 1 ? ' is the cheapest' : ''}:`,
    only ? billText(only, { withBasis: packages.length === 1 }) : indented(byMonth),
    [...notesOn(result), ...warnings].map((note) => `Note: ${note}.`).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function notesOn({ packages, skipped }: Quote): string[] {
  const bills = packages.flatMap(({ months }) => months);
  const lines = bills.flatMap((bill) => bill.lines);
  const span = (months: string[]) =>
    [...new Set([months.toSorted()[0], months.toSorted().at(-1)])].join(' to ');
  const illustrative = lines
    .filter(({ grounds }) => grounds.confidence === 'illustrative')
    .map((line) => line.month);
  return [
    ...[...Map.groupBy(skipped, ({ reason }) => reason)].map(
      ([reason, months]) => `left out ${span(months.map((one) => one.month))}, as ${reason}`,
    ),
    illustrative.length > 0 &&
      `some prices of ${span(illustrative)} are illustrative, not the published ones`,
    bills.some(({ estimated }) => estimated) && 'gaps in the file, or its split into zones, are estimated',
    lines.some(({ code }) => kindOf(code).pricedBy === 'exportSurcharge') &&
      'export is surcharged; give --export-kw if a contract allows it',
  ].filter((note) => note !== false);
}
