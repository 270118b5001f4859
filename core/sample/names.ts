// Invented people, put together from common given names and surnames.
import type { Draws } from './draws.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

const GIVEN_NAMES = words(`
  Aisha Alice Amara Amir Ana Andrei Anika Aoife Arjun Ben Callum Carmen Charlotte Chidi Chloé Daniel David
  Elena Eleanor Emeka Emily Erin Ethan Farah Finlay Freya George Grace Hana Hannah Harry Hugo Ibrahim Imogen
  Inês Isaac Isla Jack James Jia Jonas José Kasia Kenji Kofi Laura Leila Liam Lucy Łukasz Marco Maya Megan Mei
  Mohammed Nadia Niamh Noah Olivia Omar Oscar Priya Rahul Rhys Rosa Ruby Samuel Sara Siân Sofia Søren Thomas
  Tomás Wei William Yasmin Yusuf Zainab Zoë`);

const SURNAMES = words(`
  Adeyemi Ahmed Ali Andersson Bailey Banerjee Bell Bennett Brown Campbell Carter Chen Clarke Costa Davies
  Demir Dubois Edwards Evans Fernández Fischer Foster García Gill Green Gupta Haddad Hall Hughes Hussain
  Ivanova Jackson Jones Kaur Kelly Khan Kim Kowalski Lee Lewis Li MacLeod Mensah Mitchell Morgan Müller
  Murphy Nguyen Novák O'Brien O'Neill Okafor Papadopoulos Park Patel Popescu Price Rahman Reid Roberts Rossi
  Santos Sato Scott Shah Silva Singh Smith Stewart Tanaka Taylor Turner Walker Wang Ward Watson Williams
  Wilson Wright Young Zhang Lloyd-Jones`);

const NAMES_IN_OTHER_SCRIPTS = [
  'ليلى حداد',
  'عمر الخطيب',
  'נועה לוי',
  '王小明',
  '陈美玲',
  'Ольга Петренко',
  'Νίκος Γεωργίου',
];

export function inventName(draws: Draws): string {
  if (draws.chance(0.003)) return draws.one(NAMES_IN_OTHER_SCRIPTS);
  return `${draws.one(GIVEN_NAMES)} ${draws.one(SURNAMES)}`;
}
