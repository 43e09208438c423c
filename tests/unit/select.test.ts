import { columnFrom } from '../../src/core/data/column.js';
import { withValue } from '../../src/view/element/value.js';
import { Session } from '../../src/view/session.js';

function drawn() {
  const session = new Session();
  const graph = { ids: columnFrom(['a', 1, '1']) };
  const element = withValue(new EventTarget() as HTMLElement, graph, session);
  const heard: unknown[] = [];
  element.addEventListener('input', () => heard.push(element.value));
  return { session, element, heard };
}

describe("a drawn element's value", () => {
  it('follows the user, with an input event for each change', () => {
    const { session, heard } = drawn();
    session.select([2]);
    session.select([2], 'add');
    session.select([0], 'add');
    session.select([1, 2], 'toggle');
    expect(heard).toEqual([['1'], ['a', '1'], ['a', 1]]);
  });

  it('is assigned silently, and refuses an unknown id', () => {
    const { element, heard } = drawn();
    element.value = ['1', 'a'];
    expect(() => (element.value = ['b'])).toThrow('`value`: no node "b"');
    expect([element.value, heard]).toEqual([['a', '1'], []]);
  });
});
