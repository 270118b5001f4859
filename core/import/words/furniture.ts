// The lines that a report prints around its data.

const TOTALS =
  '(grand |sub-?)?totals?|sum|count|gesamt|summe|totale?|totaal|(genel )?toplam|jumlah|razem|итого|всего|المجموع|合计|合計|总计|合计人数|小计';
const COUNTED =
  'students?|candidates?|records?|rows?|entries|enrol?lments?|exams?|rooms?|teilnehmer|étudiants?|alumnos?|estudiantes?|öğrenci|mahasiswa';

const TOTAL = new RegExp(
  `^(${TOTALS})( (for|of|de|number|${COUNTED})\\b.*)?[ :：=]*[\\d,.]*( (${COUNTED}))?$|^\\S+ (total|count)$|^[\\d,.]+ (${COUNTED})\\b[^\\d]{0,20}$|^(number|no\\.?) of (${COUNTED})\\b`,
  'i',
);
const FOOTER =
  /^(page|halaman|seite|página|pagina|sayfa|strona|стр\.?|صفحة) ?\d+\b|^\d+ (\/|of) \d+$|^(printed|generated|exported)($|:| (on|by|at|from)\b|.*\d)|^run date\b|^[-=_*<[( ]*end of (report|list)\b|^[-=_*` ]{3,}$/i;

/** IDs and codes are neither, not even `SUM101` and its subject `SUM`. */
export function furnitureIn(text: string): 'total' | 'page footer' | undefined {
  if (/^(\d+|[A-Z]{1,4}\d+|(SUM|PAGE)( \d{3,4})?)$/.test(text)) return undefined;
  if (TOTAL.test(text)) return 'total';
  return FOOTER.test(text) ? 'page footer' : undefined;
}
