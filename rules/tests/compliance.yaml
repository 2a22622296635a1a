# Tests of general/compliance.yaml. GGB DU handbook (2023), Table 1; GGB DP4 handbook (2025), 1.1.
format: 1
tests:
  - name: DU is rejected where lead is banned
    part: 2020DU
    duty:
      <<: &turning {motion: rotating, radial_load_n: 2000, speed_rpm: 50}
      lead_free: true
    steps: {lead.present: reject, lead.none: absent, lead.undeclared: absent}
    verdict: rejected
  - name: So is DU-B
    part: 2020DUB
    duty: {<<: *turning, lead_free: true}
    steps: {lead.present: reject}
  - name: DU passes where lead is allowed
    part: 2020DU
    duty: *turning
    steps: {lead.present: absent}
  - name: DP4 is lead-free
    part: 2020DP4
    duty: {<<: *turning, lead_free: true}
    steps: {lead.none: info, lead.present: absent, lead.undeclared: absent}
  - name: DP4-B is lead-free
    part: 2020DP4B
    duty: {<<: *turning, lead_free: true}
    steps: {lead.none: info}
  - name: Lead is not mentioned unless the duty bans it
    part: 2020DP4
    duty: *turning
    steps: {lead.none: absent}
  - name: GAR-MAX needs a declaration
    part: 202520GM
    duty: {<<: *turning, lead_free: true}
    steps: {lead.undeclared: review}
  - name: A spherical bushing needs a declaration
    part: GE30EC
    duty:
      <<: &resting {motion: static, radial_load_n: 2000}
      lead_free: true
    steps: {lead.undeclared: review}
  - name: No declaration is needed where lead is allowed
    part: 202520GM
    duty: *turning
    steps: {lead.undeclared: absent}
  - name: Lead must not reach drinking water
    part: 2015DUB
    duty: {motion: rotating, speed_rpm: 120, radial_load_n: 300, shaft_material: 316L, lubrication: water,
           chemicals: [drinking water], required_life_h: 2000}
    steps: {food.lead: reject}
  - name: A lead-free part still needs an approval
    part: 2020DP4
    duty: {<<: *turning, food_contact: true}
    steps: {food.no-approval: review, food.lead: absent}
  - name: None is needed away from food
    part: 2020DP4
    duty: *turning
    steps: {food.no-approval: absent}
