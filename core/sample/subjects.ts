// What the invented university teaches. Neighbours in this list offer joint degrees.

export interface Subject {
  name: string;
  prefix: string;
  degree: string;
  /** Its share of the students, against the others'. */
  size: number;
  /** Ten of them, the compulsory ones first. */
  topics: string[];
}

function subject(name: string, prefix: string, degree: string, size: number, topics: string): Subject {
  return { name, prefix, degree, size, topics: topics.split(/;\s+/) };
}

export const SUBJECTS: readonly Subject[] = [
  subject(
    'Biology',
    'BIO',
    'BSc',
    5,
    `Cell Biology; Genetics; Evolution; Ecology; Microbiology; Animal Physiology; Plant Science;
    Immunology; Marine Biology; Neuroscience`,
  ),
  subject(
    'Chemistry',
    'CHE',
    'BSc',
    3,
    `Organic Chemistry; Inorganic Chemistry; Physical Chemistry; Spectroscopy; Analytical Chemistry;
    Medicinal Chemistry; Catalysis; Polymers; Electrochemistry; Environmental Chemistry`,
  ),
  subject(
    'Physics',
    'PHY',
    'BSc',
    3,
    `Mechanics; Electromagnetism; Quantum Physics; Thermodynamics; Optics; Astrophysics; Relativity;
    Condensed Matter; Particle Physics; Medical Imaging`,
  ),
  subject(
    'Mathematics',
    'MAT',
    'BSc',
    4,
    `Analysis; Linear Algebra; Probability; Statistics; Differential Equations; Number Theory; Geometry;
    Numerical Methods; Graph Theory; Fluid Dynamics`,
  ),
  subject(
    'Computer Science',
    'COM',
    'BSc',
    6,
    `Programming; Algorithms; Computer Systems; Databases; Networks; Machine Learning;
    Software Engineering; Computer Graphics; Compilers; Human–Computer Interaction`,
  ),
  subject(
    'Economics',
    'ECO',
    'BSc',
    6,
    `Microeconomics; Macroeconomics; Econometrics; Corporate Finance; International Trade; Game Theory;
    Public Economics; Money and Banking; Labour Economics; Development Economics`,
  ),
  subject(
    'Law',
    'LAW',
    'LLB',
    5,
    `Contract Law; Public Law; Criminal Law; Tort; Land Law; Equity and Trusts; Human Rights;
    Company Law; Family Law; Intellectual Property`,
  ),
  subject(
    'History',
    'HIS',
    'BA',
    3,
    `Historical Method; Medieval Europe; Modern Britain; Empire and Decolonisation; American History;
    the Ancient World; Modern China; the History of Medicine; African History;
    Religion, Rebellion and the State in Early Modern Europe`,
  ),
  subject(
    'English',
    'ENG',
    'BA',
    3,
    `Literary Theory; Shakespeare; the Novel; Poetry; Linguistics; Modern Drama; Victorian Literature;
    World Literature; Old English; Film and Adaptation`,
  ),
  subject(
    'Psychology',
    'PSY',
    'BSc',
    5,
    `Research Methods; Cognitive Psychology; Social Psychology; Child Development; Perception;
    Clinical Psychology; Personality; Memory and Learning; Forensic Psychology; Psychology at Work`,
  ),
];
