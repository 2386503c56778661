import type { Details, EnergyFlows, ThermalWeek, Week } from '../../study/result.js';
import { figure, panel } from '../blocks.js';
import { formatSizes } from '../format.js';
import { type Html, html } from '../html.js';
import { sankeyFigure } from './sankey-figure.js';
import { thermalWeekFigure, weekFigure } from './week-figures.js';
import { dayMaps } from './year-figures.js';

const day = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'long', timeZone: 'UTC' });
const from = ({ start }: { start: string }): string => `From ${day.format(new Date(start.slice(0, 10)))}`;

function flowsPanel(flows: EnergyFlows): Html | false {
  const note =
    flows.carrier === 'electricity'
      ? 'Where sources run together, the surplus counts as that of PV and wind.'
      : 'Losses are those of the store, and what was made but could not be used.';
  return (
    flows.links.length > 0 &&
    panel(`The flow of ${flows.carrier}`, `In kWh a year. ${note}`, figure(sankeyFigure(flows.links)))
  );
}

function weekPanel(week: Week): Html {
  const worst = week.flows.unmet ? 'with the most unmet load' : 'in which the load most exceeds PV and wind';
  const [title, which] =
    week.kind === 'typical' ? ['A typical week', 'nearest to the mean of the year'] : ['The worst week', worst];
  const note = `${from(week)}, the seven days ${which}, in ${week.stepMinutes}-minute steps. Supply is above the line, surplus below.`;
  return panel(title, note, figure(weekFigure(week)));
}

function thermalPanel(week: ThermalWeek): Html {
  const note = `${from(week)}, in ${week.stepMinutes}-minute means.${week.soc ? ' What is made beyond the demand goes into the store.' : ''}`;
  return panel(`The week that needs most ${week.carrier}`, note, figure(thermalWeekFigure(week)));
}

export function operationSection(
  { components, energyFlows, hours, weeks, thermalWeeks }: Details,
  subject: string,
): Html {
  const [electric, thermal] = [energyFlows.slice(0, 1), energyFlows.slice(1)];
  return html`<h2>How ${subject} runs</h2>
    <p class="quiet">
      The first year with ${formatSizes(components)}.
      <span class="screen">Drag across a chart to zoom in; double-click to go back.</span>
    </p>
    ${electric.map(flowsPanel)}
    <div class="columns">
      ${dayMaps(hours).map(({ title, map }) => panel(title, 'The mean of each hour.', figure(map)))}
    </div>
    ${weeks.map(weekPanel)}
    ${thermal.length > 0 && html`<h2>The ${thermal.map(({ carrier }) => carrier).join(' and ')} of ${subject}</h2>`}
    ${thermal.map((flows) => [flowsPanel(flows), thermalWeeks.filter(({ carrier }) => carrier === flows.carrier).map(thermalPanel)])}`;
}
