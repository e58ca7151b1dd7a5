import { Button, Group } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useMutation } from '@tanstack/react-query';
import { Download, Hourglass } from 'lucide-react';
import { useEffect, useState } from 'react';
import { noticeEndedSession } from '../api/queries.ts';
import { causesText } from '../words/format.ts';
import { language, t } from '../words/language.ts';
import type { QueryOf, Report } from './asking.ts';
import { RETRY_MS, ask, reportUrl } from './asking.ts';

const save = (href: string, download = '') =>
  Object.assign(document.createElement('a'), { href, download }).click();

/** Answers with whether the file is still being built. */
async function fetchFile(url: string): Promise<boolean> {
  const reply = await ask(url, async (response) => ({
    name: /filename="(.+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1],
    href: URL.createObjectURL(await response.blob()),
  }));
  if (reply.state === 'linked') save(url);
  if (reply.state === 'answered') {
    save(reply.body.href, reply.body.name);
    setTimeout(() => URL.revokeObjectURL(reply.body.href), RETRY_MS);
  }
  return reply.state === 'building';
}

/** A plain link would save the API's "come back later" as if it were the file. */
function FileButton({ url, label }: { url: string; label: string }) {
  const [isBuilding, setIsBuilding] = useState(false);
  const { mutate, isPending } = useMutation({
    mutationFn: () => fetchFile(url),
    onSuccess(isLater) {
      setIsBuilding(isLater);
      if (!isLater || isBuilding) return;
      notifications.show({
        role: 'status',
        message: t('regulator.fileIsBeingBuilt'),
      });
    },
    onError(error) {
      setIsBuilding(false);
      noticeEndedSession(error);
      notifications.show({
        title: t('regulator.thereIsNoFile'),
        message: causesText(error.message),
        color: 'red',
        autoClose: false,
      });
    },
  });
  useEffect(() => {
    const timer = isBuilding ? setInterval(() => mutate(), RETRY_MS) : undefined;
    return () => clearInterval(timer);
  }, [isBuilding, mutate]);
  const Icon = isBuilding ? Hourglass : Download;
  return (
    <Button
      variant="default"
      size="xs"
      leftSection={<Icon size={15} />}
      loading={isPending}
      onClick={() => mutate()}
    >
      {isBuilding ? t('regulator.beingBuilt', { format: label }) : label}
    </Button>
  );
}

export function ReportDownloads<Op extends Report>({ report, query }: { report: Op; query: QueryOf<Op> }) {
  return (
    <Group gap="xs" justify="end" wrap="nowrap">
      {Object.entries({ xlsx: t('common.excel'), csv: t('common.csv') }).map(([format, label]) => {
        const url = reportUrl(report, { ...query, format, headings: language });
        return <FileButton key={url} url={url} label={label} />;
      })}
    </Group>
  );
}
