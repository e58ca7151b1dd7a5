import { Alert, Button, Progress, Stack, Text } from '@mantine/core';
import { Decimal } from 'decimal.js';
import type { ReactNode } from 'react';
import { useRef, useState } from 'react';
import type { Answer } from '../../api/client.ts';
import { Problem, call } from '../../api/client.ts';
import { Form } from '../../kit/form/form.tsx';
import { Rows } from '../../kit/rows.tsx';
import { monthText, periodText, quantityText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { PointField, PointLink } from '../search/pickers.tsx';
import { MAX_POSTED_BYTES } from './column-choice.tsx';
import { FileFlow, nameOf } from './file-flow.tsx';
import { HowRead, Warnings } from './how-read.tsx';
import type { UploadProgress } from './upload.ts';
import { uploadMeterFile } from './upload.ts';

type Import = Answer<'POST /meter-data'>;
type Options = { meteringPoint?: string; utcOffset?: string };

const POINTS_SHOWN = 10;
const REPLACED_SHOWN = 50;

const sizeText = ({ rows, points, upload }: Import) =>
  t('files.pointsAndRows', { points: upload?.pointCount ?? points.length, rows });

function Replaced({ replaces, points: all }: Import) {
  if (!replaces) return null;
  const { points, comparedPoints } = replaces;
  return (
    <>
      {points.length > 0 && (
        <>
          <Alert color="yellow">
            {t('files.replacesRecordedValues', { count: points.length })}
            {points.length > REPLACED_SHOWN && ` ${t('files.firstAreListed', { count: REPLACED_SHOWN })}`}
          </Alert>
          <Rows
            label={t('files.replacedValues')}
            rows={points.slice(0, REPLACED_SHOWN)}
            empty={null}
            columns={[
              { title: t('common.meteringPoint'), cell: ({ eic }) => <PointLink eic={eic} /> },
              { title: t('files.changedDays'), cell: (one) => `${periodText(one)} (${one.days})` },
              {
                title: t('files.useAsRecorded'),
                isFigure: true,
                cell: ({ before, unit }) => quantityText(before, unit),
              },
              {
                title: t('files.useAfterImport'),
                isFigure: true,
                cell: ({ after, unit }) => quantityText(after, unit),
              },
            ]}
          />
        </>
      )}
      {comparedPoints < all.length && (
        <Text size="sm">{t('files.onlyFirstCompared', { count: comparedPoints })}</Text>
      )}
    </>
  );
}

function Preview({ found }: { found: Import | Pick<Import, 'understood'> }) {
  if (!('points' in found)) return <Text size="sm">{t('files.onlyStartIsChecked')}</Text>;
  const { points, repeated } = found;
  const total = points.reduce((sum, { importKwh }) => sum.plus(importKwh), new Decimal(0));
  const size = sizeText(found) + (total.isZero() ? '' : `, ${quantityText(total.toFixed(), 'kWh')}`);
  return (
    <>
      {repeated && <Alert color="yellow">{t('files.importOverridesLaterData')}</Alert>}
      <Text size="sm">
        {points.length > POINTS_SHOWN ? t('files.firstPointsAreBelow', { size, count: POINTS_SHOWN }) : size}
      </Text>
      <Rows
        label={t('files.filePoints')}
        rows={points.slice(0, POINTS_SHOWN)}
        empty={null}
        columns={[
          { title: t('common.meteringPoint'), cell: ({ eic }) => <PointLink eic={eic} /> },
          {
            title: t('files.months'),
            cell: ({ firstMonth, lastMonth }) =>
              [...new Set([firstMonth, lastMonth])].map(monthText).join(' – '),
          },
          {
            title: t('common.use'),
            isFigure: true,
            cell: ({ importKwh, importM3 }) =>
              importM3 ? quantityText(importM3, 'm³') : quantityText(importKwh, 'kWh'),
          },
        ]}
      />
      <Replaced {...found} />
    </>
  );
}

function Sending({ phase, percent }: UploadProgress) {
  const label = phase === 'sending' ? t('files.sendingKeepPageOpen') : t('files.checkingAndSaving');
  return (
    <Stack gap={4}>
      <Text size="sm">{`${label} ${percent}%`}</Text>
      <Progress aria-label={label} size="lg" value={percent} />
    </Stack>
  );
}

/** The two things that a file may not say of itself. */
function remedyFor(refusal: Error, answer: (options: Options) => void) {
  const faults = refusal instanceof Problem ? refusal.faults : [];
  if (faults.some(({ field }) => field === 'meteringPoint'))
    return (
      <Form send={(values: Options) => Promise.resolve(answer(values))} sendLabel={t('files.checkAgain')}>
        <PointField name="meteringPoint" label={t('files.whichPoint')} required />
      </Form>
    );
  return (
    faults.some(({ code }) => code === 'meterFile.valueInSkippedHour') && (
      <Button variant="default" w="fit-content" onClick={() => answer({ utcOffset: '+02:00' })}>
        {t('files.readAllTimesWinter')}
      </Button>
    )
  );
}

/** Meter data of any size, from drop to import. `next` is shown with the result. */
export function MeterFile({ next }: { next?: ReactNode }) {
  const options = useRef<Options & { again?: true }>({});
  const [progress, setProgress] = useState<UploadProgress>();
  const isLarge = ({ size }: File) => size > MAX_POSTED_BYTES;
  async function check(body: File, chosen?: string[]) {
    const columns = chosen?.join();
    setProgress(undefined);
    if (isLarge(body)) {
      const head = { body: body.slice(0, MAX_POSTED_BYTES), query: { kind: 'meter-data', columns } } as const;
      // The start of a workbook or of JSON cannot be read by itself.
      return { understood: await call('POST /file-layouts/dry-run', head).catch(() => undefined) };
    }
    const { again: _, ...query } = options.current;
    const found = await call('POST /meter-data', { body, query: { ...query, columns, dryRun: 'true' } });
    options.current = { ...query, again: found.repeated || undefined };
    return found;
  }
  function take(body: File, columns?: string[]) {
    const { again, ...rest } = { ...options.current, fileName: nameOf(body) };
    return isLarge(body)
      ? uploadMeterFile(body, { ...rest, columns }, setProgress)
      : call('POST /meter-data', {
          body,
          query: { ...rest, columns: columns?.join(), again: again && 'true' },
        });
  }
  return (
    <FileFlow
      kind="meter-data"
      label={t('files.meterFile')}
      hint={t('files.meterFileHint')}
      onFile={() => (options.current = {})}
      check={check}
      preview={(found) => <Preview found={found} />}
      remedy={(error, checkAgain) =>
        remedyFor(error, (answer) => {
          options.current = { ...options.current, ...answer };
          checkAgain();
        })
      }
      take={take}
      takeLabel={t('files.importData')}
      progress={progress && <Sending {...progress} />}
      result={(taken) => (
        <Stack gap="xs">
          <span>
            {taken.repeated
              ? t('files.thisFileWasHereAlready')
              : t('files.imported', { size: sizeText(taken) })}{' '}
            {next}
          </span>
          {taken.upload && taken.understood && <HowRead kind="meter-data" understood={taken.understood} />}
          {taken.upload && <Warnings of={taken.warnings} />}
        </Stack>
      )}
    />
  );
}
