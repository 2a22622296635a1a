# The makers' usual headings, for a site's own tables of parts. A unit in brackets may follow each;
# without one, a length is in mm. Letter case counts in a symbol of up to three characters, since d
# is the bore and D the outside diameter.
format: 1

size_headings:
  part_number:
    [part no, part nr, order no, order code, designation, article no, artikelnummer, art-nr,
     bestellnummer, bezeichnung, kurzzeichen]
  material: [werkstoff]
  inside_diameter_mm: [d, d1, Di, ID, bore, inside diameter, inner diameter, innendurchmesser]
  outside_diameter_mm: [D, d2, Do, Da, OD, outside diameter, outer diameter, aussendurchmesser]
  length_mm: [b1, B, L, length, länge]
  flange_diameter_mm: [d3, Dfl, DFL, flange diameter, bunddurchmesser]
  flange_thickness_mm: [b2, Sfl, flange thickness, bunddicke]
  thickness_mm: [s, thickness, dicke]
