import { useRef, useState, type ComponentProps } from 'react';
import type { Client, Hit } from '../../index.js';
import { fullName, newPlayer, type Player } from './players.js';

interface PlayerActionsProps {
  client: Client<Player>;
  text: string;
  /** That of a new player. */
  status: Player['status'];
  chosen: Hit<Player> | null;
  onChoose: (hit: Hit<Player> | null) => void;
  onNameNeeded: () => void;
}

/** Says who is chosen, and adds and removes players. */
export function PlayerActions(props: PlayerActionsProps) {
  const { client, text, status, chosen, onChoose, onNameNeeded } = props;
  const removeButton = useRef<HTMLButtonElement>(null);
  const [added, setAdded] = useState<string>();
  const [removed, setRemoved] = useState<Hit<Player>>();
  /** It is shown until another player is chosen. */
  const [news, setNews] = useState<{ text: string; about?: Hit['id'] }>();
  const name = text.match(/\p{L}\S*/gu)?.join(' ') ?? '';
  if (added !== undefined && added !== name) setAdded(undefined);
  if (news && chosen && chosen.id !== news.about) setNews(undefined);

  function announce(change: Promise<void>, verb: string, player: Player, about?: Hit['id']) {
    change.then(
      () => setNews({ text: `${verb} ${describe(player)}.`, about }),
      (error: Error) => setNews({ text: error.message, about }),
    );
  }

  function add() {
    if (!name) {
      setNews({ text: 'Type the new player’s name first.', about: chosen?.id });
      return onNameNeeded();
    }
    const player = newPlayer(name, status);
    setAdded(name);
    announce(client.add([player]), 'Added', player, chosen?.id);
  }

  function remove(hit: Hit<Player>) {
    onChoose(null);
    setRemoved(hit);
    setAdded(undefined);
    announce(client.remove([hit.id]), 'Removed', hit.item);
  }

  function undo(hit: Hit<Player>) {
    onChoose(hit);
    setRemoved(undefined);
    announce(client.add([hit.item]), 'Brought back', hit.item, hit.id);
    removeButton.current!.focus();
  }

  return (
    <div className="actions player-actions">
      <p role="status">
        {news?.text ?? (chosen ? `Chosen: ${describe(chosen.item)}.` : 'Nobody is chosen.')}
      </p>
      <Button onClick={added === undefined ? add : undefined}>Add a player</Button>
      <Button ref={removeButton} onClick={chosen ? () => remove(chosen) : undefined}>
        {chosen ? `Remove ${fullName(chosen.item)}` : 'Remove'}
      </Button>
      {removed && (
        <Button className="undo" onClick={() => undo(removed)}>
          {`Undo removing ${fullName(removed.item)}`}
        </Button>
      )}
    </div>
  );
}

/** With no `onClick` it is off. It is not `disabled`, which would drop the focus. */
function Button(props: ComponentProps<'button'>) {
  return <button type="button" aria-disabled={!props.onClick} {...props} />;
}

function describe(player: Player): string {
  return `${fullName(player)}, number ${player.number}`;
}
