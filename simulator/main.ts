import { parseArgs } from 'node:util';
import { plant } from './plants.ts';

const USAGE = `Usage: npm run simulate -- [--seeds N] [--seed S] [--months 24] [--tenants 3] [--plant BUG] [--trace]`;
const MAX_SHOWN = 8;

function optionsOf(args: string[]) {
  const text = { type: 'string' } as const;
  const counts = { seeds: text, seed: text, months: text, tenants: text };
  const { values } = parseArgs({ args, options: { ...counts, plant: text, trace: { type: 'boolean' } } });
  const count = (name: keyof typeof counts, usual: number, most: number) => {
    const given = values[name] ?? String(usual);
    if (/^[1-9]\d*$/.test(given) && Number(given) <= most) return Number(given);
    throw new Error(`--${name} must be a whole number from 1 to ${most}`);
  };
  return {
    ...values,
    first: count('seed', 1, 1e9),
    count: count('seeds', 1, 1e6),
    size: { months: count('months', 24, 36), tenants: count('tenants', 3, 4) },
  };
}

async function main({
  first,
  count,
  size,
  trace,
  plant: bug,
}: ReturnType<typeof optionsOf>): Promise<number> {
  // Only now, as a bug is planted while its module loads.
  const { simulatorOf } = await import('./simulate.ts');
  const simulate = simulatorOf(size);
  const struck = new Map<string, number>();
  const failed: number[] = [];
  for (let seed = first; seed < first + count; seed++) {
    const before = process.cpuUsage();
    const { findings, played } = await simulate(seed, trace ? console.log : undefined);
    const { user, system } = process.cpuUsage(before);
    for (const [fault, times] of played?.faults ?? []) struck.set(fault, (struck.get(fault) ?? 0) + times);
    const invoices = Object.values(played?.evidence.books ?? {}).flatMap((books) => books.invoices).length;
    const figures = `${invoices} invoices, ${played?.steps ?? 0} steps, ${((user + system) / 1e6).toFixed(1)} s of CPU`;
    console.log(`seed ${seed} ${findings.length > 0 ? 'FAILED' : 'passed'}: ${figures}`);
    if (findings.length === 0) continue;
    failed.push(seed);
    for (const { check, text } of findings.slice(0, MAX_SHOWN)) console.log(`  ${check}: ${text}`);
    if (findings.length > MAX_SHOWN) console.log(`  and ${findings.length - MAX_SHOWN} more`);
    console.log(
      `  To repeat it: npm run simulate -- ${bug ? `--plant ${bug} ` : ''}--seed ${seed} --months ${size.months} --tenants ${size.tenants}`,
    );
  }
  console.log(`Faults: ${[...struck].map(([fault, times]) => `${fault} ${times}`).join(', ')}`);
  console.log(
    `${count - failed.length} of ${count} seeds passed${failed.length > 0 ? `; failed: ${failed.join(' ')}` : ''}`,
  );
  return failed.length > 0 ? 1 : 0;
}

let options;
try {
  const given = optionsOf(process.argv.slice(2));
  if (given.plant !== undefined) plant(given.plant);
  options = given;
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`);
}
process.exitCode = options ? await main(options) : 2;
