import { fontCss } from './fonts.ts';
import { createRenderer } from './handlebars.ts';
import type { PrintJob, TemplateName } from './job.ts';
import type { Kit } from './kit.ts';
import type { Page } from './page.ts';

// Each is loaded when it is first used: two of them bring in a plotting library.
const VIEWS: Record<TemplateName, () => Promise<(data: never) => Page>> = {
  building: async () => (await import('./views/building.ts')).buildingView,
  summary: async () => (await import('./views/summary.ts')).summaryView,
  tile: async () => (await import('./views/tile.ts')).tileView,
  shingle: async () => (await import('./views/shingle.ts')).shingleView,
  reference: async () => (page: Page) => page,
};

export interface Pages {
  /** A document with the fonts and styles and no report, for a browser page that is to be reused. */
  shell(): string;
  /** A report without the fonts and styles, to go into the shell. */
  bare(job: PrintJob): Promise<string>;
  /** A report that needs nothing else. */
  whole(job: PrintJob): Promise<string>;
}

const RUNNING_LENGTH = 44;

export function createPages(kit: Kit): Pages {
  const render = createRenderer(kit.templates, kit.units);
  const styles = () => [fontCss(), kit.templates['calculation.css'], kit.templates['print.css']].join('\n');
  const html = async ({ template, data }: PrintJob, css?: string) => {
    const view = (await VIEWS[template]())(data as never);
    const letters = [...view.title.replace(/\s+/g, ' ')];
    const running =
      letters.length > RUNNING_LENGTH ? `${letters.slice(0, RUNNING_LENGTH).join('')}…` : letters.join('');
    const now = new Date();
    const date = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
    const context = { ...view, brand: kit.brand, build: kit.build, date, running };
    return render('layout', { ...context, css, body: render(template, context) });
  };
  return {
    shell: () => render('layout', { css: styles(), brand: {}, running: '' }),
    bare: (job) => html(job),
    whole: (job) => html(job, styles()),
  };
}
