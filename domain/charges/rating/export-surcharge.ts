import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { lineName } from '../../terms/charge-names.ts';
import { amountText, decimal } from '../../values/money.ts';
import { peakOf } from './capacity.ts';
import type { Stretch } from './facts.ts';
import type { Charge, Evidence } from './line.ts';
import { listedMonthlyFee } from './monthly-fee.ts';
import { fromPriceList } from './sources.ts';

/** Nano-generation allows no export until the meter change is paid for. */
function allowedExportKw({ contract: { exportKw, nanoGeneration }, terms, firstDay }: Stretch): string {
  const paidOn = nanoGeneration?.meterChangePaidOn;
  return exportKw ?? (paidOn && paidOn <= firstDay ? terms.nanoGeneration?.exportKw : undefined) ?? '0';
}

/** A month with more export than the contract allows adds a multiple of the monthly fee, once. */
export function exportSurcharge(stretches: Stretch[], usage: MonthUsage, data: Evidence): Charge[] {
  for (const stretch of stretches) {
    const rule = stretch.terms.exportSurcharge;
    if (!rule || !usage.exportWh || !stretch.prices.monthlyFee) continue;
    const { peak } = peakOf(usage, 'exportWh', stretch.quarters);
    const allowedKw = allowedExportKw(stretch);
    if (decimal(peak.kw).lessThanOrEqualTo(allowedKw)) continue;
    const { price, fuse } = listedMonthlyFee(stretch);
    const nano = stretch.contract.nanoGeneration && stretch.terms.nanoGeneration;
    const grounds = {
      ...fromPriceList([stretch], lineName('export-surcharge'), nano?.clause, rule.clause),
      fee: { ...fuse, times: rule.monthlyFees },
      peak: { ...peak, allowedKw },
      data,
    };
    return [{ code: 'export-surcharge', amount: amountText(price.times(rule.monthlyFees)), grounds }];
  }
  return [];
}
