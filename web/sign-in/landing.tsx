import { Anchor, Button, Divider, Group } from '@mantine/core';
import { TextField } from '../kit/form/fields.tsx';
import { Form } from '../kit/form/form.tsx';
import { t } from '../words/language.ts';
import { Doorway } from './doorway.tsx';

const KEY = 'jaotus.tenants';

const visited = () => JSON.parse(localStorage.getItem(KEY) ?? '{}') as Record<string, string>;

export function rememberTenant(id: string, name: string): void {
  localStorage.setItem(KEY, JSON.stringify({ ...visited(), [id]: name }));
}

export function Landing() {
  const open = ({ id }: { id: string }) =>
    Promise.resolve(location.assign(`/t/${encodeURIComponent(id.toLowerCase())}`));
  return (
    <Doorway title={t('signIn.chooseYourOperator')} lead={t('signIn.contractsMeteringOutagesAndInvoices')}>
      {Object.entries(visited()).map(([id, name]) => (
        <Button key={id} component="a" href={`/t/${id}`} variant="light">
          {name}
        </Button>
      ))}
      <Form send={open} sendLabel={t('signIn.continue')}>
        <TextField
          name="id"
          label={t('signIn.operatorId')}
          description={t('signIn.operatorIdHint')}
          required
        />
      </Form>
      <Divider />
      <Group>
        <Anchor href="/reference" size="sm">
          {t('common.apiReference')}
        </Anchor>
        <Anchor href="/platform" size="sm">
          {t('common.platform')}
        </Anchor>
      </Group>
    </Doorway>
  );
}
