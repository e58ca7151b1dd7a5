import type { ButtonProps } from '@mantine/core';
import { Button, Group } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { UnknownOutcome } from '../api/client.ts';
import { noticeEndedSession, refresh } from '../api/queries.ts';
import { capitalized } from '../words/format.ts';
import { t } from '../words/language.ts';
import { OUTCOME_UNKNOWN } from './states.tsx';

export const tellDone = (message: string) => notifications.show({ message, color: 'green', role: 'status' });

/** A change through the API. The page is read again before it counts as done. */
export function useChange<Input, Result>(change: (input: Input) => Promise<Result>, done?: string) {
  return useMutation<Result, Error, Input>({
    mutationFn: change,
    onError: noticeEndedSession,
    async onSuccess() {
      if (done) tellDone(done);
      await refresh();
    },
  });
}

/** For what is harmless or can be undone. Anything else asks first, in a `FormDialog`. */
export function ActionButton({
  action,
  done,
  ...button
}: ButtonProps & { action: () => Promise<unknown>; done?: string }) {
  const change = useChange(action, done);
  const onError = (error: Error) =>
    notifications.show({
      title: error instanceof UnknownOutcome ? OUTCOME_UNKNOWN : t('common.thatDidNotWork'),
      message: capitalized(error.message),
      color: 'red',
      autoClose: false,
    });
  return (
    <Button
      variant="default"
      {...button}
      loading={change.isPending}
      onClick={() => change.mutate(undefined, { onError })}
    />
  );
}

export function DownloadButton({ href, ...button }: ButtonProps & { href: string }) {
  return (
    <Button
      component="a"
      href={href}
      download
      variant="default"
      leftSection={<Download size={15} />}
      {...button}
    />
  );
}

/** A report's two files. */
export function SheetDownloads({ urlFor }: { urlFor: (format: 'xlsx' | 'csv') => string }) {
  return (
    <Group gap="xs">
      <DownloadButton size="xs" href={urlFor('xlsx')}>
        {t('common.excel')}
      </DownloadButton>
      <DownloadButton size="xs" href={urlFor('csv')}>
        {t('common.csv')}
      </DownloadButton>
    </Group>
  );
}
