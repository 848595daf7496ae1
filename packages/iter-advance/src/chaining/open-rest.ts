import type { Source } from "@sundries/protocol";
import { isIterable, open } from "@sundries/protocol/internal-sync";
import { Chain } from "./chain-iterator.js";

/**
 * Opens a source whose iterator the caller may be handed, to loop over. An iterator stays itself.
 */
export function openRest(caller: string, source: Source<unknown>): Iterator<unknown> {
  const iterator = open(caller, source);
  return iterator === source || isIterable(iterator) ? iterator : new Chain([iterator]);
}
