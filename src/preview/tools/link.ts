import { selectedAgent } from '../../model/selection.js';
import type { Aim } from './aim.js';
import { SELECT } from './select.js';
import type { Desk, Prompt, Tool } from './tool.js';

/** Links one agent to the one that is selected when Enter is pressed. */
export class LinkTool implements Tool {
  readonly name = 'link';
  readonly placesPoints = false;

  constructor(private readonly from: number) {}

  click(desk: Desk, aim: Aim): Tool {
    SELECT.click(desk, aim);
    return this;
  }

  confirm(desk: Desk): Tool {
    const to = selectedAgent(desk.selection);
    if (to !== undefined) desk.edit({ kind: 'addLink', link: [this.from, to] });
    return SELECT;
  }

  escape(): Tool {
    return SELECT;
  }

  undo(): Tool {
    return SELECT;
  }

  prompt({ field, selection }: Desk): Prompt {
    const nameOf = (agent: number | undefined): string => field.agents[agent ?? -1]?.name ?? '…';
    const to = selectedAgent(selection);
    const link = `${nameOf(this.from)} → ${nameOf(to === this.from ? undefined : to)}`;
    return { text: `Link ${link}. Choose with N and P, then press Enter.` };
  }
}
