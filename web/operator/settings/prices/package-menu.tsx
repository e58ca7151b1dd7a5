import { Button, Menu } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { invalidField } from '../../../api/client.ts';
import { ChoiceField, NumberField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog, FormModal } from '../../../kit/form/form.tsx';
import { t } from '../../../words/language.ts';
import { withBlockCount, withPackage, withRetired, withValue } from './edits.ts';
import { absentFrom } from './figures.ts';
import type { PriceList } from './lists.ts';

interface Props {
  list: PriceList;
  onChange: (list: PriceList) => void;
}

const namesIn = ({ packages }: PriceList, except?: string) =>
  Object.fromEntries(
    Object.entries(packages).flatMap(([id, { name }]) => (id === except ? [] : [[id, name]])),
  );

export function AddPackage({ list, onChange }: Props) {
  return (
    <FormDialog
      title={t('settings.addPackage')}
      send={({ name, like }: { name: string; like: string }) =>
        Promise.resolve(onChange(withPackage(list, name, like)))
      }
      sendLabel={t('settings.add')}
    >
      <TextField name="name" label={t('settings.nameOfThing')} maxLength={60} required />
      <ChoiceField
        name="like"
        label={t('settings.startFrom')}
        description={t('settings.startFromHint')}
        choices={namesIn(list)}
        required
      />
    </FormDialog>
  );
}

/** What changes a package's shape. A package can end only in a list that is still to come. */
export function PackageMenu({ list, onChange, id, canRetire }: Props & { id: string; canRetire: boolean }) {
  const [dialog, setDialog] = useState<'fuse' | 'name' | 'retire'>();
  const offer = list.packages[id]!;
  const blocks = offer.gasBlocks?.length ?? 0;
  const set = (path: string, value: string) => onChange(withValue(list, `packages.${id}.${path}`, value));
  const modal = (name: typeof dialog) => ({ opened: dialog === name, onClose: () => setDialog(undefined) });
  function addFuse({ amperes }: { amperes: number }) {
    if (!Number.isInteger(amperes) || amperes < 1)
      throw invalidField('amperes', t('settings.typeWholeNumber'));
    return Promise.resolve(
      set(`monthlyFee.eurByFuseA.${amperes}`, offer.monthlyFee?.eurByFuseA?.[amperes] ?? ''),
    );
  }
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant="subtle" size="compact-sm" rightSection={<ChevronDown size={14} />}>
            {t('common.more')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label>{t('settings.addPrice')}</Menu.Label>
          {blocks > 0 ? (
            <Menu.Item onClick={() => onChange(withBlockCount(list, id, blocks + 1))}>
              {t('settings.anotherBlock')}
            </Menu.Item>
          ) : (
            <Menu.Item aria-haspopup="dialog" onClick={() => setDialog('fuse')}>
              {t('settings.monthlyFeeForFuseSize')}
            </Menu.Item>
          )}
          {absentFrom(offer).map(({ path, label }) => (
            <Menu.Item key={path} onClick={() => set(path, '')}>
              {label}
            </Menu.Item>
          ))}
          <Menu.Divider />
          {blocks > 1 && (
            <Menu.Item onClick={() => onChange(withBlockCount(list, id, blocks - 1))}>
              {t('settings.removeLastBlock')}
            </Menu.Item>
          )}
          <Menu.Item aria-haspopup="dialog" onClick={() => setDialog('name')}>
            {t('settings.rename')}
          </Menu.Item>
          {canRetire && (
            <Menu.Item aria-haspopup="dialog" onClick={() => setDialog('retire')}>
              {t('settings.endPackage')}
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      <FormModal {...modal('fuse')} title={offer.name} send={addFuse} sendLabel={t('settings.add')}>
        <NumberField name="amperes" label={t('common.mainFuse')} unit="A" required />
      </FormModal>
      <FormModal
        {...modal('name')}
        title={offer.name}
        initial={offer}
        send={({ name }: { name: string }) => Promise.resolve(set('name', name))}
      >
        <TextField name="name" label={t('settings.nameOfThing')} maxLength={60} required />
      </FormModal>
      <FormModal
        {...modal('retire')}
        title={offer.name}
        send={({ successor }: { successor: string }) =>
          Promise.resolve(onChange(withRetired(list, id, successor)))
        }
        sendLabel={t('settings.endPackage')}
      >
        <ChoiceField
          name="successor"
          label={t('settings.itsCustomersMoveTo')}
          choices={namesIn(list, id)}
          required
        />
      </FormModal>
    </>
  );
}
