import type { UseSummary } from '../../domain/charges/rating/use-summary.ts';
import type { RegisterValues } from '../../domain/facts/readings/reading.ts';
import { capitalized } from '../../domain/values/format.ts';
import { inLanguage } from '../../domain/values/messages/languages.ts';
import { sum } from '../../domain/values/money.ts';
import type { Page } from './page.ts';
import { COLORS, PAGE } from './sheet.ts';

/** Apart in lightness as well as hue, for a black and white printer. */
const ZONE_COLORS = ['#f0b440', '#0b4f6c', '#c8502e', '#8cc3d6', '#5d6875'];
const TABLE_WIDTH = 180;
const ROW_HEIGHT = 13;
const MAX_READINGS = 4;
const CHART = { left: PAGE.left + 228, width: PAGE.width - 228, height: 50 };
const SMALL = { size: 6.5, color: COLORS.quiet };

const colorOf = (use: UseSummary, index: number) =>
  use.zones.length === 1 ? COLORS.accent : ZONE_COLORS[index % ZONE_COLORS.length]!;

export const heightOfUse = (use: UseSummary) =>
  Math.max(use.readings ? 0 : CHART.height + 28, ROW_HEIGHT * use.zones.length + (use.gas ? 44 : 36));

/** The use by zone as figures, and day by day as a chart. */
export function drawUse(page: Page, use: UseSummary): void {
  const { sheet, t, format, language } = page;
  const top = sheet.y;
  let y =
    sheet.write(t('pdf.use', { period: format.period(use) }), PAGE.left, top, {
      size: 7.5,
      color: COLORS.quiet,
    }) + 4;
  const row = (label: string, value: string, indent: number, bold: boolean, unit = t('unit.kwh')) => {
    const [style, figure] = [{ size: 8.5, bold }, format.amount(value, unit)];
    const width = TABLE_WIDTH - indent - sheet.widthOf(figure, style) - 3;
    sheet.write(label, PAGE.left + indent, y, sheet.fitted(label, { ...style, width }, ROW_HEIGHT + 2));
    sheet.write(figure, PAGE.left, y, { ...style, width: TABLE_WIDTH, align: 'right' });
    y += ROW_HEIGHT;
  };
  if (use.gas) {
    row(t('pdf.metered'), use.gas.meteredM3, 12, false, t('unit.m3'));
    row(t('pdf.standard'), use.gas.standardM3, 12, false, t('unit.m3'));
  }
  for (const [index, { name, kwh }] of use.zones.entries()) {
    sheet.pdf.rect(PAGE.left, y + 1.8, 7, 7).fill(colorOf(use, index));
    row(capitalized(inLanguage(name, language)), kwh, 12, false);
  }
  if (use.zones.length > 1) row(t('pdf.total'), sum(use.zones.map(({ kwh }) => kwh)).toFixed(3), 12, true);
  // Readings say nothing of single days.
  if (!use.readings) drawChart(page, use, top + 12);
  sheet.y = top + heightOfUse(use);
  const note = meterNote(page, use);
  if (note) sheet.y = sheet.write(note, PAGE.left, sheet.y, { size: 8 }) + 6;
}

/** The readings that the use was counted between, and how gas was converted. Of many readings, only the outer ones. */
function meterNote({ t, format }: Page, { readings = [], gas }: UseSummary): string {
  const valuesText = (values: RegisterValues) =>
    Object.entries(values)
      .map(([name, value]) => t('pdf.register', { name, value }))
      .join(' / ');
  const shown = readings
    .filter(
      (one, index) =>
        readings.length <= MAX_READINGS || one.change || index === 0 || index === readings.length - 1,
    )
    .map(({ day, change, values }) => {
      const parts = [
        change &&
          t('pdf.meterChange', {
            oldFinal: valuesText(change.oldFinal),
            newInitial: valuesText(change.newInitial),
          }),
        values && valuesText(values),
      ];
      return `${format.day(day)}: ${parts.filter(Boolean).join(', ')}`;
    });
  const sentences = [
    shown.length > 0 && t('pdf.readings', { readings: shown.join('; ') }),
    gas?.factor && t('pdf.conversionFactor', { factor: gas.factor }),
    gas && t('pdf.calorificValue', { value: gas.calorificValue }),
  ];
  return sentences.filter(Boolean).join(' ');
}

function drawChart({ sheet, t, format }: Page, use: UseSummary, top: number): void {
  const days = use.zones[0]!.dailyKwh.map((_, day) => use.zones.map(({ dailyKwh }) => Number(dailyKwh[day])));
  const scaleKwh = roundedUp(Math.max(...days.map((zones) => zones.reduce((total, kwh) => total + kwh))));
  const bottom = top + CHART.height;
  const step = CHART.width / days.length;

  sheet.write(t('pdf.daily'), CHART.left, top - 11, SMALL);
  for (const [y, kwh] of [
    [top, scaleKwh],
    [bottom, 0],
  ] as const) {
    sheet.rule(y, COLORS.rule, CHART.left);
    sheet.write(format.number(String(kwh)), CHART.left - 44, y - 4, { ...SMALL, width: 40, align: 'right' });
  }
  for (const [day, zones] of days.entries()) {
    const x = CHART.left + day * step;
    let y = bottom;
    for (const [index, kwh] of zones.entries()) {
      const height = (kwh / scaleKwh) * CHART.height;
      y -= height;
      if (height > 0) sheet.pdf.rect(x + 1, y, step - 2, height).fill(colorOf(use, index));
    }
    if (day === 0 || day % 5 === 4) {
      sheet.write(String(day + 1), x - 5, bottom + 2, { ...SMALL, width: step + 10, align: 'center' });
    }
  }
}

/** To one significant digit, and at least 1. */
function roundedUp(value: number): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(value)));
  return Math.max(1, Math.ceil(value / unit) * unit);
}
