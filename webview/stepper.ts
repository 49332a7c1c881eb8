import { stepCount } from '../src/render/frame.js';
import type { Step } from '../src/render/scene.js';
import { button, dropdown } from './controls.js';
import { create } from './dom.js';
import type { Store } from './store.js';

/** The slider's last stop, past the steps, is the finished run. */
export function createStepper(store: Store): HTMLElement {
  let by: Step['by'] = 'agent';
  const count = (): number => (store.picture ? stepCount(store.picture.scene, by) : 0);
  const position = (): number => store.picture?.view.step?.index ?? count();
  const goTo = (index: number): void => {
    // The rounds are not known until they are asked for, so the first step is always allowed.
    const step = index === 0 || index < count() ? { by, index: Math.max(0, index) } : undefined;
    const run = by === 'round' || store.state.view.run === 'optimum' ? 'greedy' : store.state.view.run;
    store.changeView({ step, run, selection: undefined, bound: undefined });
  };

  const unit = dropdown('Step by', { agent: 'By agent', round: 'By round' }, (value) => {
    by = value;
    goTo(0);
  });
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
  const stepper = create('div', 'stepper', unit.element, back, slider, forward);

  store.subscribe(() => {
    stepper.hidden = !store.picture?.scene.coverage || store.picture.view.trials !== undefined;
    slider.max = String(Math.max(1, count()));
    slider.value = store.picture?.view.step ? String(position()) : slider.max;
  });
  return stepper;
}
