import './prices.css';
import { Text, VisuallyHidden } from '@mantine/core';
import { Status } from '../../../kit/page.tsx';
import { t } from '../../../words/language.ts';
import { unitText } from '../../../words/units.ts';
import type { Figure } from './figures.ts';
import { figureIn, groupsOf, priceText, riseText } from './figures.ts';
import type { Lists, PriceList } from './lists.ts';

interface Props {
  list: PriceList;
  lists: Lists;
}

export function Retirements({ list, lists }: Props) {
  const nameOf = (id: string) =>
    lists.priceLists.findLast(({ packages }) => id in packages)?.packages[id]?.name ?? id;
  return Object.entries(list.retires ?? {}).map(([id, successor]) => {
    const [ended, next] = [nameOf(id), list.packages[successor]?.name ?? nameOf(successor)];
    return (
      <Text key={id} size="sm">
        {t('settings.packageEnds', { ended, next })}
      </Text>
    );
  });
}

function Row({ figure, list, old }: { figure: Figure; list: PriceList; old?: PriceList }) {
  const [before, now] = [figureIn(old, figure), figureIn(list, figure)];
  return (
    <tr>
      <th scope="row">{figure.label}</th>
      <td className="figure">
        {before && (
          <Text span inherit c="dimmed">
            {priceText(before)} <span aria-hidden>→</span>
            <VisuallyHidden>{t('settings.becomes')}</VisuallyHidden>{' '}
          </Text>
        )}
        {priceText(now)} {unitText(figure.unit)}
      </td>
      {old && <td className="figure">{before ? riseText(before, now) : t('settings.priceIsNew')}</td>}
    </tr>
  );
}

/** A list's prices. Beside an `old` one, only those that differ. */
export function PriceTable({ list, lists, old }: Props & { old?: PriceList }) {
  const former = old ? groupsOf(old, lists.zoneNames) : [];
  const groups = groupsOf(list, lists.zoneNames)
    .map((group) => {
      const dropped =
        former.find(({ path }) => path === group.path)?.figures.filter((figure) => !figureIn(list, figure)) ??
        [];
      return {
        ...group,
        figures: [...group.figures, ...dropped].filter(
          (figure) => figureIn(old, figure) !== figureIn(list, figure),
        ),
      };
    })
    .filter(({ figures }) => figures.length > 0);
  return (
    <>
      {groups.length === 0 && <Text size="sm">{t('settings.noPriceChanges')}</Text>}
      <div className="columns price-tables">
        {groups.map(({ path, title, isIllustrative, figures }) => (
          <table key={path} className="price-table">
            <caption>
              {title} {isIllustrative && <Status tone="warning">{t('settings.illustrative')}</Status>}
            </caption>
            <tbody>
              {figures.map((figure) => (
                <Row key={figure.path} figure={figure} list={list} old={old} />
              ))}
            </tbody>
          </table>
        ))}
      </div>
      <Retirements list={list} lists={lists} />
    </>
  );
}
