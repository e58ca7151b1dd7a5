import { Alert, Button, Group, Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { urlOf } from '../../api/client.ts';
import type { Move } from '../../api/schema.d.ts';
import { DownloadButton, useChange } from '../../kit/actions.tsx';
import { FileDrop } from '../../kit/file-drop.tsx';
import { Section } from '../../kit/page.tsx';
import { ProblemAlert, Waiting } from '../../kit/states.tsx';
import { numberText } from '../../words/format.ts';
import { language, t } from '../../words/language.ts';
import type { ColumnChoice } from '../files/column-choice.tsx';
import { ChooseColumns, remember } from '../files/column-choice.tsx';
import { HowRead, Warnings as Remarks } from '../files/how-read.tsx';
import type { Report } from './check-sheet.ts';
import { checkSheet } from './check-sheet.ts';
import type { StepProps } from './onward.tsx';
import { Onward } from './onward.tsx';
import { useMoves } from './progress.ts';
import { Counts, SheetErrors } from './sheet-report.tsx';

const firstListed = (count: number) => t('setup.firstCountAreListed', { count });

function Warnings({ warnings = [], warningCount = 0 }: Report) {
  return (
    warningCount > 0 && (
      <>
        <Alert color="yellow" title={t('setup.warningCount', { count: warningCount })}>
          {t('setup.warningsDoNotStopMove')} {warnings.length < warningCount && firstListed(warnings.length)}
        </Alert>
        <SheetErrors errors={warnings} areWarnings />
      </>
    )
  );
}

function DryRun({
  name,
  report,
  chooser,
  onConfirm,
}: {
  name: string;
  report: Report;
  chooser: ReactNode;
  onConfirm: () => void;
}) {
  const { rows, counts, errors, errorCount, understood, remarks } = report;
  const howRead = (
    <>
      {understood && <HowRead kind="moving-in" understood={understood} />}
      <Remarks of={remarks} />
      {chooser}
    </>
  );
  if (errorCount > 0) {
    return (
      <Section title={t('setup.fileHasErrors', { name, count: errorCount })}>
        <Alert color="red">
          {t('setup.nothingWasSaved')} {errors.length < errorCount && firstListed(errors.length)}
        </Alert>
        <SheetErrors errors={errors} />
        <Warnings {...report} />
        {howRead}
      </Section>
    );
  }
  return (
    <Section title={t('setup.fileHasNoErrors', { name })} lead={t('setup.nothingIsSavedYet')}>
      <Counts counts={counts} />
      <Warnings {...report} />
      {howRead}
      <Group justify="end">
        <Button onClick={onConfirm}>{t('setup.moveIn', { rows })}</Button>
      </Group>
    </Section>
  );
}

function Moving({ status, rows, rowsDone, counts, skippedRows, errors }: Move) {
  if (status === 'saving') {
    return (
      <Section title={t('setup.movingIn')} lead={t('setup.workGoesOn')}>
        <Progress value={(100 * rowsDone) / rows} size="lg" aria-label={t('setup.rowsSaved')} />
        <Text size="sm" className="figure">{`${numberText(rowsDone)} / ${numberText(rows)}`}</Text>
      </Section>
    );
  }
  return (
    <Section title={t('setup.spreadsheetIsMovedIn')}>
      <Counts counts={counts} />
      {skippedRows > 0 && (
        <>
          <Alert color="yellow">{t('setup.rowsSkippedRecordsChanged', { skippedRows })}</Alert>
          <SheetErrors errors={errors} />
        </>
      )}
    </Section>
  );
}

export function MovingInStep(props: StepProps) {
  const moves = useMoves().data ?? [];
  const check = useChange(
    async ({ file, save, choice }: { file: File; save: boolean; choice?: ColumnChoice }) => {
      // A copy, so that what is moved in is what was checked, even if the file is saved again meanwhile.
      const copy = new File([await file.arrayBuffer()], file.name);
      const checked = await checkSheet(copy, save, choice?.columns);
      if (checked.move) await remember('moving-in', choice);
      return { file: copy, ...checked };
    },
  );
  const { file: sent, choice } = check.variables ?? {};
  const chooser = sent && (
    <ChooseColumns
      kind="moving-in"
      file={sent}
      choice={choice}
      understood={check.data?.report?.understood}
      onChosen={(chosen) => check.mutate({ file: sent, save: false, choice: chosen })}
    />
  );
  const { file, report, move: accepted } = check.data ?? {};
  const saving = moves.find(({ status }) => status === 'saving');
  const latest = moves
    .toSorted((one, other) => Date.parse(one.acceptedAt) - Date.parse(other.acceptedAt))
    .at(-1);
  const move = saving ?? moves.find(({ id }) => id === accepted?.id) ?? (check.isIdle ? latest : undefined);
  return (
    <>
      <Section
        title={t('setup.bringYourCustomersIn')}
        lead={t('setup.fillInTemplate')}
        actions={
          <DownloadButton href={urlOf('GET /moving-in/template.xlsx', { query: { language } })}>
            {t('setup.downloadTemplate')}
          </DownloadButton>
        }
      >
        {!saving && (
          <FileDrop
            label={t('common.spreadsheetOfCustomers')}
            hint={t('setup.sheetHint')}
            isBusy={check.isPending}
            onFile={(chosen) => check.mutate({ file: chosen, save: false })}
          />
        )}
        {check.isPending && <Waiting>{t('setup.checkingRows')}</Waiting>}
        {check.error && <ProblemAlert error={check.error} />}
        {check.error && chooser}
      </Section>
      {file && report && (
        <DryRun
          name={file.name}
          report={report}
          chooser={chooser}
          onConfirm={() => check.mutate({ file, save: true, choice })}
        />
      )}
      {accepted?.repeated && accepted.status === 'done' ? (
        <Alert color="yellow" role="status">
          {t('setup.sheetWasMovedInBefore', { at: accepted.acceptedAt })}
        </Alert>
      ) : (
        move && <Moving {...move} />
      )}
      {!saving && !report && !check.isPending && <Onward {...props} />}
    </>
  );
}
