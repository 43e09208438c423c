import { runTask } from '../tasks.js';
import { Resolver } from './resolver.js';

/**
 * A Resolver that does its tasks on the calling thread. It lives apart so that a page, whose worker
 * already holds the layouts and measures, does not bundle them again.
 */
export function directResolver(): Resolver {
  return new Resolver((task) => runTask(task));
}
