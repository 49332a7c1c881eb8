// The only module that knows the toolkit, which is no longer maintained.
import {
  type Button,
  type Dropdown,
  type Panels,
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeDropdown,
  vsCodeOption,
  vsCodePanels,
  vsCodePanelTab,
  vsCodePanelView,
} from '@vscode/webview-ui-toolkit';

provideVSCodeDesignSystem().register(
  vsCodeButton(),
  vsCodeDropdown(),
  vsCodeOption(),
  vsCodePanels(),
  vsCodePanelTab(),
  vsCodePanelView(),
);

export interface Chooser<Value> {
  readonly element: HTMLElement;
  show(value: Value): void;
}

/** `label` names the button for a screen reader and in its tooltip, where its text is only a sign. */
export function button(
  text: string,
  look: 'secondary' | 'icon',
  onClick: () => void,
  label?: string,
): HTMLElement {
  const control = document.createElement('vscode-button') as Button;
  control.setAttribute('appearance', look);
  control.textContent = text;
  if (label) {
    control.setAttribute('aria-label', label);
    control.title = label;
  }
  control.addEventListener('click', onClick);
  return control;
}

/** A button that stays down. The toolkit has none. */
export function toggle(text: string, onClick: () => void, tooltip: string): Chooser<boolean> {
  const control = labelled('button', text, { class: 'toggle', title: tooltip });
  control.addEventListener('click', onClick);
  return { element: control, show: (isDown) => control.setAttribute('aria-pressed', String(isDown)) };
}

/** A row of toggles, of which one is down. */
export function segmented<Value extends string>(
  label: string,
  options: Readonly<Record<Value, { text: string; tooltip: string }>>,
  onChange: (value: Value) => void,
): Chooser<Value | undefined> {
  const names = Object.keys(options) as Value[];
  const toggles = names.map((name) =>
    toggle(options[name].text, () => onChange(name), options[name].tooltip),
  );
  const group = labelled('div', '', { class: 'segmented', role: 'group', 'aria-label': label });
  group.append(...toggles.map(({ element }) => element));
  return {
    element: group,
    show: (value) => toggles.forEach((one, index) => one.show(names[index] === value)),
  };
}

export function dropdown<Value extends string>(
  label: string,
  options: Readonly<Record<Value, string>>,
  onChange: (value: Value) => void,
): Chooser<Value> {
  const control = document.createElement('vscode-dropdown') as Dropdown;
  control.setAttribute('aria-label', label);
  for (const [value, text] of Object.entries<string>(options)) {
    control.append(labelled('vscode-option', text, { value }));
  }
  control.addEventListener('change', () => onChange(control.value as Value));
  return {
    element: control,
    show(value) {
      if (!control.open) control.value = value;
    },
  };
}

export function tabs<Value extends string>(
  pages: Readonly<Record<Value, { title: string; content: HTMLElement }>>,
  onChoose: (value: Value, isClick: boolean) => void,
): Chooser<Value> & { setHidden(value: Value, isHidden: boolean): void } {
  const control = document.createElement('vscode-panels') as Panels;
  const names = Object.keys(pages) as Value[];
  for (const name of names) control.append(labelled('vscode-panel-tab', pages[name].title, { id: name }));
  for (const name of names) {
    control.append(labelled('vscode-panel-view', pages[name].content, { id: `${name}-view` }));
  }

  // The control also reports changes that it makes while it sets itself up.
  const report = (event: Event): void => {
    if (event.target instanceof Element && event.target.matches('vscode-panel-tab')) {
      onChoose(control.activeid as Value, event.type === 'click');
    }
  };
  control.addEventListener('click', report);
  control.addEventListener('keyup', (event) => event.key !== 'Tab' && event.key !== 'Shift' && report(event));
  return {
    element: control,
    show(value) {
      control.setAttribute('activeid', value);
    },
    setHidden(value, isHidden) {
      control.querySelector(`#${value}`)?.toggleAttribute('hidden', isHidden);
    },
  };
}

function labelled(
  tag: string,
  content: string | Node,
  attributes: Readonly<Record<string, string>>,
): HTMLElement {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(content);
  return node;
}
