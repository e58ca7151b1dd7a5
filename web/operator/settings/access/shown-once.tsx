import { Button, Code, CopyButton, Group, Modal, Stack, Text } from '@mantine/core';
import type { Answer } from '../../../api/client.ts';
import { t } from '../../../words/language.ts';

export interface Secret {
  title: string;
  lead: string;
  text: string;
}

export const invitationFor = (
  name: string,
  { url, expiresAt }: Answer<'POST /users/{id}/invitations'>,
): Secret => ({
  title: t('settings.invitation', { name }),
  lead: t('settings.handThisLinkOver', { expiresAt }),
  text: url,
});

/** A token or a link that cannot be asked for again. */
export function ShownOnce({ secret, onClose }: { secret: Secret | undefined; onClose: () => void }) {
  if (!secret) return null;
  return (
    <Modal
      opened
      onClose={onClose}
      title={secret.title}
      size="lg"
      closeOnClickOutside={false}
      styles={{ title: { fontWeight: 600, fontSize: 17 } }}
    >
      <Stack gap="sm">
        <Text size="sm">{secret.lead}</Text>
        <Code p="sm" fz="sm" style={{ overflowWrap: 'anywhere', userSelect: 'all' }}>
          {secret.text}
        </Code>
        <Group justify="end" gap="xs">
          <Button variant="default" onClick={onClose}>
            {t('settings.done')}
          </Button>
          <CopyButton value={secret.text}>
            {({ copied, copy }) => (
              <Button data-autofocus onClick={copy}>
                {copied ? t('common.copied') : t('common.copy')}
              </Button>
            )}
          </CopyButton>
        </Group>
      </Stack>
    </Modal>
  );
}
