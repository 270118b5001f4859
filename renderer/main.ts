import { mount } from 'svelte';
import './styles/base.css';
import App from './App.svelte';
import { reportFaults } from './report-faults.ts';
import { ignoreStrayDoubleClicks } from './shell/double-clicks.ts';

reportFaults();
ignoreStrayDoubleClicks();
// Asked for now, it is there before the first screen, which is then laid out only once.
void document.fonts.load('1em "Inter Variable"');
mount(App, { target: document.body });
