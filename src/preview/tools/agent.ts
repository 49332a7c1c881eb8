import { selectedAgent } from '../../model/selection.js';
import type { Child } from '../../render/drawing/markup.js';
import type { Viewport } from '../../render/drawing/viewport.js';
import type { PageEdit } from '../from-page.js';
import { AGENT_PATTERNS, type AgentPattern, modelAgent, newAgentAt } from '../new-agent.js';
import { sketchOf } from '../sketch.js';
import type { Aim } from './aim.js';
import { SELECT } from './select.js';
import type { Desk, Prompt, Tool } from './tool.js';

/** Each click adds an agent. Without a pattern it is like the selected agent, or else the last. */
export class AgentTool implements Tool {
  readonly name = 'agent';
  readonly placesPoints = true;

  constructor(private readonly pattern?: AgentPattern) {}

  click(desk: Desk, aim: Aim): Tool {
    if (!aim.isDoubleClick) desk.edit(this.editAt(desk, aim));
    return this;
  }

  escape(): Tool {
    return SELECT;
  }

  undo(): undefined {
    return undefined;
  }

  choose(choice: string): Tool {
    return new AgentTool(Object.hasOwn(AGENT_PATTERNS, choice) ? (choice as AgentPattern) : undefined);
  }

  sketch(desk: Desk, viewport: Viewport, aim: Aim | undefined): Child {
    return aim && sketchOf(desk.field, this.editAt(desk, aim), viewport);
  }

  prompt(desk: Desk): Prompt {
    const model = modelOf(desk);
    const choices = Object.entries<{ title: string }>(AGENT_PATTERNS).map(([id, { title }]) => ({
      id,
      title,
    }));
    if (model !== undefined) choices.unshift({ id: 'model', title: `Like ${desk.field.agents[model].name}` });
    const chosen = this.pattern ?? choices[0].id;
    return {
      text: 'Click the map to add:',
      choices: choices.map((choice) => ({ ...choice, isChosen: choice.id === chosen })),
    };
  }

  private editAt(desk: Desk, { point, precision }: Aim): PageEdit {
    return newAgentAt(desk.field, point, precision, { pattern: this.pattern, model: modelOf(desk) });
  }
}

function modelOf({ field, selection }: Desk): number | undefined {
  return modelAgent(field, selectedAgent(selection));
}
