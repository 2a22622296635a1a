format: 1

rules:
  - id: site.lead
    when: lead == "present"
    verdict: caution
    say: "{material} contains lead, so a new design needs a waiver."
    source: An example of a site's own standard
