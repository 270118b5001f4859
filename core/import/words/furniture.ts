// The lines that a report prints around its data.

const TOTALS =
  '(grand |sub-?)?totals?|sum|count|gesamt|summe|totale?|totaal|toplam|razem|итого|всего|المجموع|合计|合計|总计';
const COUNTED =
  'students?|candidates?|records?|rows?|entries|enrol?lments?|exams?|rooms?|teilnehmer|étudiants?|alumnos?';

const TOTAL = new RegExp(
  `^(${TOTALS})( (for|of|number|${COUNTED})\\b.*)?[ :=]*[\\d,.]*( (${COUNTED}))?$|^\\S+ (total|count)$|^[\\d,.]+ (${COUNTED})\\b[^\\d]{0,20}$|^(number|no\\.?) of (${COUNTED})\\b`,
  'i',
);
const FOOTER =
  /^(page|seite|página|pagina|sayfa|strona|стр\.?|صفحة) ?\d+\b|^\d+ (\/|of) \d+$|^(printed|generated|exported|run date|end of (report|list))\b|^[-=_* ]{3,}$/i;

export function furnitureIn(text: string): 'total' | 'page footer' | undefined {
  if (TOTAL.test(text)) return 'total';
  return FOOTER.test(text) ? 'page footer' : undefined;
}
