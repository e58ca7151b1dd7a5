import { Anchor, Modal, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { TenantSummary } from '../api/schema.d.ts';
import { Rows } from '../kit/rows.tsx';
import { monthText, numberText } from '../words/format.ts';
import { t } from '../words/language.ts';

/** Today's count, which opens those of the ended months. */
export function PointCounts({ summary: { name, points, monthlyPoints } }: { summary: TenantSummary }) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <div>{points ? numberText(points.underContract) : '–'}</div>
      {monthlyPoints.length > 0 && (
        <Anchor component="button" size="xs" onClick={open}>
          {t('platform.byMonth')}
        </Anchor>
      )}
      <Modal opened={opened} onClose={close} title={name}>
        <Text size="sm" c="dimmed" mb="sm">
          {t('platform.pointsByMonthLead')}
        </Text>
        <Rows
          rows={monthlyPoints}
          label={t('platform.pointsByMonth')}
          empty={null}
          columns={[
            { title: t('common.month'), cell: ({ month }) => monthText(month) },
            { title: t('common.points'), cell: (count) => numberText(count.points), isFigure: true },
          ]}
        />
      </Modal>
    </>
  );
}
