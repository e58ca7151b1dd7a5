import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';

interface Plant {
  file: string;
  right: string;
  wrong: string;
}

/** Bugs for the auditor to catch. */
export const PLANTS: Record<string, Plant> = {
  'late-data-ignored': {
    file: 'functions/invoicing/runs/changes.ts',
    right: 'month <= billed!.last',
    wrong: 'month < billed!.last',
  },
  'reduction-repeated': {
    file: 'functions/invoicing/pricing/price-account.ts',
    right: '&& isRated(line)',
    wrong: '&& isRated(line) && !line.grounds.outage',
  },
  'number-skipped': {
    file: 'functions/invoicing/invoices/issue.ts',
    right: 'last + bills.length)',
    wrong: 'last + bills.length + 1)',
  },
  'account-overwritten': {
    file: 'functions/ledger/books.ts',
    right: 'replace(accounts.key(id), this.#read.get(id), account)',
    wrong: '({ key: accounts.key(id), put: { data: account } })',
  },
  'refused-event-forgotten': {
    file: 'functions/platform/relay.ts',
    right: 'items.filter((_, index) => accepted[index])',
    wrong: 'items',
  },
  'batch-left-undone': {
    file: 'functions/platform/table/tenant-table.ts',
    right: 'return UnprocessedItems?.[this.#name]',
    wrong: 'return undefined',
  },
  'customer-cached': {
    file: 'functions/notifications/attempt.ts',
    right: 'await findCustomer(scope, customerId)',
    wrong: '(attempt[customerId] ??= await findCustomer(scope, customerId))',
  },
  'post-run-twice': {
    file: 'functions/platform/http/audit.ts',
    right: '[...marks, entry]',
    wrong: '[entry]',
  },
};

/** Changes a module's text as this process loads it, so it must come before the handlers are imported. */
export function plant(name: string): void {
  if (!Object.hasOwn(PLANTS, name))
    throw new Error(`--plant must be one of: ${Object.keys(PLANTS).join(', ')}`);
  const { file, right, wrong } = PLANTS[name]!;
  const address = new URL(`../${file}`, import.meta.url);
  const text = readFileSync(address, 'utf8');
  if (!text.includes(right))
    throw new Error(`${name} no longer fits ${file}: mend it in simulator/plants.ts`);
  registerHooks({
    load: (url, context, next) => ({
      ...next(url, context),
      ...(url === address.href && { source: text.replace(right, wrong) }),
    }),
  });
}
