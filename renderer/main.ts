import { mount } from 'svelte';
import './styles/base.css';
import App from './App.svelte';
import { reportFaults } from './report-faults.ts';

reportFaults();
mount(App, { target: document.body });
