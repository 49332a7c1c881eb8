let lastFocused: HTMLElement | SVGElement | undefined;

document.addEventListener('focusin', ({ target }) => {
  if (target instanceof HTMLElement || target instanceof SVGElement) lastFocused = target;
});

/** Takes the focus back from the text. VS Code's own way leaves a moment in which keys reach neither. */
export function retakeFocus(): void {
  window.focus();
  lastFocused?.focus({ preventScroll: true });
}

export function mapSurface(): SVGElement | null {
  return document.querySelector('.pane:not([data-pane="graph"]) .surface');
}
