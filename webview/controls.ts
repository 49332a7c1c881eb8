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

export interface MenuItem {
  readonly title: string;
  readonly key?: string;
  choose(): void;
}

/** A button that opens a list. While it shows another text than its name, it is down. The toolkit has none. */
export function menu(name: string, itemsNow: () => readonly MenuItem[]): Chooser<string | undefined> {
  const opener = labelled('button', name, { class: 'toggle', 'aria-haspopup': 'menu' });
  const list = labelled('div', '', { role: 'menu', 'aria-label': name });
  const element = labelled('div', opener, { class: 'menu' });
  element.append(list);
  const setOpen = (isOpen: boolean): void => {
    list.hidden = !isOpen;
    opener.setAttribute('aria-expanded', String(isOpen));
  };
  const rowOf = (item: MenuItem): HTMLElement => {
    const row = labelled('button', item.title, { role: 'menuitem', 'data-key': item.key ?? '' });
    row.addEventListener('click', () => {
      setOpen(false);
      item.choose();
    });
    return row;
  };
  setOpen(false);

  opener.addEventListener('click', () => {
    list.replaceChildren(...itemsNow().map(rowOf));
    setOpen(list.hidden === true);
    list.querySelector('button')?.focus();
  });
  element.addEventListener('focusout', ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && element.contains(relatedTarget))) setOpen(false);
  });
  // Safari gives no focus to a button that is clicked, which would close the list before the click.
  element.addEventListener('mousedown', (event) => event.preventDefault());
  list.addEventListener('keydown', (event) => {
    const rows = [...list.querySelectorAll('button')];
    const at = rows.findIndex((row) => row === event.target);
    const next = { ArrowDown: rows[(at + 1) % rows.length], ArrowUp: rows.at(at - 1), Escape: opener }[
      event.key
    ];
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    next.focus();
    setOpen(next !== opener);
  });
  return {
    element,
    show(text) {
      if (opener.textContent !== (text ?? name)) opener.textContent = text ?? name;
      opener.classList.toggle('down', text !== undefined);
    },
  };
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
