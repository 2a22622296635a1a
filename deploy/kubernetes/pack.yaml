# An example site pack. A key cannot hold a slash, so the Deployment gives each its path.
apiVersion: v1
kind: ConfigMap
metadata:
  name: plainbearing-pack
data:
  site.yaml: |
    format: 1

    rules:
      - id: site.lead
        when: lead == "present"
        verdict: caution
        say: "{material} contains lead, so a new design needs a waiver."
        source: An example of a site's own standard
  prices.csv: |
    part_number,price,stock
    4030DU,3.10,250
    4040DU,3.80,40
