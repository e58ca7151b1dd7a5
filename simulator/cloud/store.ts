import { remembered } from '../../domain/values/cache.ts';
import { OUTBOX_INDEX } from '../../functions/platform/table/layout.ts';
import { validationError } from '../../infra/local/aws-json.ts';

export type WireItem = Record<string, { S?: string; N?: string; B?: string }>;

export interface Action {
  Item?: WireItem;
  Key?: WireItem;
  ConditionExpression?: string;
  ExpressionAttributeValues?: WireItem;
}

export const keyOf = (action: Action) => (action.Item ?? action.Key)!;

/** The table's items, in memory. */
export class Store {
  /** What is in the outbox, by its partition key. */
  readonly outbox = new Map<string, WireItem>();
  /** Entries that have left it, which an index that lags still shows. */
  readonly justLeft: WireItem[] = [];
  onOutbox: (item: WireItem) => void = () => undefined;
  readonly #partitions = new Map<string, Map<string, WireItem>>();

  get({ pk, sk }: WireItem): WireItem | undefined {
    return this.#partitions.get(pk!.S!)?.get(sk!.S!);
  }

  between(pk: string, from = '', to = '\uFFFF'): WireItem[] {
    const partition = this.#partitions.get(pk);
    const ids = [...(partition?.keys() ?? [])].filter((sk) => from <= sk && sk <= to);
    return ids.toSorted().map((sk) => partition!.get(sk)!);
  }

  all(): WireItem[] {
    return [...this.#partitions.values()].flatMap((partition) => [...partition.values()]);
  }

  /** It knows only the conditions that the handlers use, and refuses any other. */
  allows(action: Action): boolean {
    const stored = this.get(keyOf(action));
    const holds = (condition: string) => {
      if (condition === 'attribute_not_exists(pk)') return !stored;
      const value = action.ExpressionAttributeValues?.[condition.replace('revision = ', '')];
      if (!value) throw validationError(`The simulator does not know the condition ${condition}`);
      return stored?.revision?.S === value.S;
    };
    return action.ConditionExpression?.split(' OR ').some(holds) ?? true;
  }

  apply(action: Action): void {
    const [pk, sk] = [keyOf(action).pk!.S!, keyOf(action).sk!.S!];
    const partition = remembered(this.#partitions, pk, () => new Map<string, WireItem>());
    if (action.Item) partition.set(sk, action.Item);
    else partition.delete(sk);
    if (partition.size === 0) this.#partitions.delete(pk);

    const entry = this.outbox.get(pk);
    if (action.Item?.[OUTBOX_INDEX.partition]) {
      this.outbox.set(pk, action.Item);
      if (!entry) this.onOutbox(action.Item);
    } else if (entry) {
      this.outbox.delete(pk);
      if (this.justLeft.push(entry) > 5) this.justLeft.shift();
    }
  }
}
