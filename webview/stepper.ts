import { stepCount } from '../src/render/frame.js';
import type { Step } from '../src/render/scene.js';
import { button, dropdown } from './controls.js';
import { create } from './dom.js';
import type { Store } from './store.js';

/** The slider's last stop, past the steps, is the finished run. */
export function createStepper(store: Store): HTMLElement {
  // The paper's greedy has a synchronous form, and each of its links carries one message in plain order.
  const chosen: Record<'plain' | 'protocol', Step['by']> = { plain: 'agent', protocol: 'message' };
  const kind = (): keyof typeof chosen => (store.picture?.scene.coverage?.protocol ? 'protocol' : 'plain');
  const count = (): number => (store.picture ? stepCount(store.picture.scene, chosen[kind()]) : 0);
  const position = (): number => store.picture?.view.step?.index ?? count();
  const goTo = (index: number): void => {
    const by = chosen[kind()];
    // Rounds and messages are not known until they are asked for, so the first step is always allowed.
    const step = index === 0 || index < count() ? { by, index: Math.max(0, index) } : undefined;
    const run = by !== 'agent' || store.state.view.run === 'optimum' ? 'greedy' : store.state.view.run;
    store.changeView({ step, run, selection: undefined, bound: undefined });
  };

  const choose = (by: Step['by']): void => {
    chosen[kind()] = by;
    goTo(0);
  };
  const units = {
    plain: dropdown<'agent' | 'round'>('Step by', { agent: 'By agent', round: 'By round' }, choose),
    protocol: dropdown<'message' | 'agent'>(
      'Step the protocol by',
      { message: 'By message', agent: 'By final pick' },
      choose,
    ),
  };
  const slider = create('input', '');
  slider.type = 'range';
  slider.min = '0';
  slider.setAttribute('aria-label', 'Step');
  slider.addEventListener('input', () => goTo(slider.valueAsNumber));
  const back = button('‹', 'icon', () => goTo(position() - 1), 'Step back');
  const forward = button(
    '›',
    'icon',
    () => goTo(position() === count() ? 0 : position() + 1),
    'Step forward',
  );
  const stepper = create(
    'div',
    'stepper',
    units.plain.element,
    units.protocol.element,
    back,
    slider,
    forward,
  );

  store.subscribe(() => {
    stepper.hidden = !store.picture?.scene.coverage || store.picture.view.trials !== undefined;
    units.plain.element.hidden = kind() !== 'plain';
    units.protocol.element.hidden = kind() !== 'protocol';
    slider.max = String(Math.max(1, count()));
    slider.value = store.picture?.view.step ? String(position()) : slider.max;
  });
  return stepper;
}
