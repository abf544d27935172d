import { render } from 'preact';
import { Page } from './page.ts';
import { Shell } from './ui/shell.tsx';

const page = new Page();
render(<Shell page={page} />, document.body);
page.start();
