import { eventually } from './workbench.js';

/** What the tests of the preview read and do, on top of the workbench. */
export function usePreview(editor) {
  const map = () => editor.preview.locator('[data-pane=greedy] .surface');
  const footprint = (strategy) => map().locator(`.footprint[data-strategy="${strategy}"]`);
  return {
    map,
    footprint,
    radiusOf: (strategy) => footprint(strategy).locator('circle').getAttribute('r').then(Number),
    openTab: (name) => editor.preview.getByRole('tab', { name }).click(),
    paneTitles: () => editor.preview.locator('.pane:visible h2').allTextContents(),

    async press(...keys) {
      for (const key of keys) await editor.page.keyboard.press(key);
    },

    /** Maps points of the plane to the window, given that the region is a rectangle from (0, 0) of this width. */
    async planeOf(width) {
      let region;
      const measure = (svg) => {
        const { x, y, width, height } = svg.querySelector('.region').getBBox();
        return { x, y, width, height };
      };
      await eventually(async () => (region = await map().evaluate(measure)).width).toBeGreaterThan(0);
      const pane = await map().boundingBox();
      const scale = region.width / width;
      return (x, y) => ({
        x: pane.x + region.x + x * scale,
        y: pane.y + region.y + region.height - y * scale,
      });
    },
  };
}
