import { endpointColumns, idColumn } from '../../core/formats/tables/roles.js';
import { respell } from './spelling.js';

function endpoints(table: Parameters<typeof endpointColumns>[0]): object {
  const { source, target, warning } = endpointColumns(table);
  return { source, target, warnings: warning ? [respell(warning)] : [] };
}

/** What the kernel asks about a table that stays with it. */
export const TABLE_OPERATIONS = { endpointColumns: endpoints, idColumn };
