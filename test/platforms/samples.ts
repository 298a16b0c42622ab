/** Files as the platforms write them. */

export const canvasExport = [
  "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (76),Lines (77),Current Score",
  ",,,,,Manual Posting,,",
  "    Points Possible,,,,,5.00,20.00,(read only)",
  '"Première, Élève",101,0041,s41,Lab A,4.00,,80',
  '"Second, Student",102,0042,s42,Lab A,5.00,,100',
  '"Third, Student",103,0043,s43,Lab B,,,',
  '"Student, Test",999,,0a1b2c,Lab A,,,',
].join("\n");

export const germanWorksheet = [
  'ID,"Vollständiger Name",E-Mail-Adresse,Status,Bewertung,Bestwertung,"Bewertung kann geändert werden","Zuletzt geändert (Abgabe)","Zuletzt geändert (Bewertung)","Feedback als Kommentar"',
  'Teilnehmer/in71,"Schüler Eins",s1@example.edu,"Zur Bewertung abgegeben",,"25,00",Ja,"Montag, 2. März 2026, 10:15",-,',
  'Teilnehmer/in72,"Schüler Zwei",s2@example.edu,"Zur Bewertung abgegeben - 1 Tag 3 Stunden später",,"25,00",Ja,"Mittwoch, 4. März 2026, 03:00",-,',
  'Teilnehmer/in73,"Schüler Drei",s3@example.edu,"Keine Abgabe","5,00","25,00",Ja,-,"Montag, 2. März 2026, 11:00",Mündlich',
].join("\r\n");

export const gradescopeMetadata = `---
submission_11:
  :submitters:
  - :name: Élève Un
    :sid: 0041
    :email: s1@example.edu
  - :name: Student Two
    :sid:
    :email: s2@example.edu
  :created_at: 2026-03-02 23:59:30.123456000 -08:00
  :results:
    output: 'two

      lines'
  :history:
  - :submitters:
    - :name: Former Partner
    :created_at: 2026-03-01 10:00:00.000000000 Z
`;
