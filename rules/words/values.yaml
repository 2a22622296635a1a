# Figures in the name of a shaft: its finish, hardness, strength and the thickness of its plating.
# This file is read after treatments.yaml, since a thickness applies to a plating that is already there.
format: 1

terms:
  - fields: [shaft_material]
    modifiers:
      roughness in microinches:
        written:
          - 'Ra ?[=:≤<]? ?(?:max\.? ?)?# ?(?:[μu]in|micro[ -]?inch(?:es)?)(?: max)?'
          - '# ?(?:(?:[μu]in|micro[ -]?inch(?:es)?) (?:Ra|RMS|finish)|RMS)(?: max)?'
          # These are the inch series of finishes; the metric one has 12.5, 25 and 50.
          - 'Ra ?[=:≤<]? ?(?:16|32|63|125)(?! ?[μu]m| ?-)(?: max)?'
          - '(?:\d{1,2}-)?(?:8|16|32|63|125) ?Ra(?! ?[=:≤<]? ?(?:max|\d))'
        units: {"": 0.0254}
        gives: {shaft_roughness_um: most}
        say: The finish is taken to be in microinches.
      roughness:
        written: ['Ra ?[=:≤<]? ?(?:max\.? ?)?#(?: ?[μu]m)?(?: max)?', '# ?[μu]m Ra', '(?=\d[.,]\d\d? ?Ra)# ?Ra']
        gives: {shaft_roughness_um: most}
      roughness depth:
        written: ['Rz ?[=:≤<]? ?(?:max\.? ?)?#(?: ?[μu]m)?(?: max)?', '# ?[μu]m Rz']
        gives: {shaft_roughness_rz_um: most}

      rockwell:
        written: ['(?:min\.? ?)?(?:HRC|Rc) ?[=:≥>]? ?#(?: min)?', '(?:min\.? ?|[≥>]=? ?)?# ?(?:HRC|Rc)(?: min)?']
        gives: &hardness {shaft_hardness_hrc: least}
      # The scales are the usual conversions for steel. The fiber handbook (4.9) gives 480 HB as 50 HRC.
      rockwell B:
        written: ['HRB ?[=:≥>]? ?#', '# ?HRB']
        gives: *hardness
        scale: {100: 20}
        say: The B scale is for soft steel, and ends near 20 HRC.
      vickers:   # a figure after HV, as in 650 HV10, is the test load
        written: ['HV(?:(?:1|5|10|30) | ?)(?=\d{3})#', '(?:min\.? ?|[≥>]=? ?)?# ?HV(?: ?(?:0[.,][1-5]|1|5|10|30))?']
        gives: *hardness
        scale: {238: 20, 266: 25, 302: 30, 345: 35, 392: 40, 446: 45, 484: 48, 513: 50, 544: 52, 595: 55, 633: 57,
                653: 58, 697: 60, 746: 62, 832: 65}
        say: The hardness is converted roughly, and rounded down.
      brinell:
        written: ['HBW? ?(?=\d{3})#', '(?:min\.? ?|[≥>]=? ?)?# ?(?:HBW?|BHN)']
        gives: *hardness
        scale: {226: 20, 253: 25, 286: 30, 327: 35, 371: 40, 421: 45, 455: 48, 480: 50, 512: 52, 560: 55, 615: 58, 654: 60}
        say: The hardness is converted roughly, and rounded down.

      yield strength:
        written:
          - '(?:min\.? )?(?:yield(?: strength)?|YS|Re|ReH|Rp ?0[.,]2) ?[=:≥>]? ?# ?(?:MPa|N/mm2|ksi)(?: min)?'
          - '# ?(?:MPa|N/mm2|ksi) (?:min\.? )?yield(?: strength)?'
        within: [0, 5000]
        units: {ksi: 6.894}
        gives: {shaft_yield_mpa: least}

      # GGB DU handbook (2023), Table 7: platings of at least 13 µm, and 25 µm of hard anodising.
      layer under 13 µm: &thin
        written: ['(?:[1-9]|1[0-2])(?:[.,]\d)?(?:-\d{1,3})? ?(?:[μu]m|microns?)(?: thick)?']
        turns: {other coating: other coating, hard anodised aluminium: anodised aluminium}
        keeps: anodised aluminium
        say: The layer is thinner than the printed factor needs.
      layer under 25 µm: &medium
        written: ['(?:1[3-9]|2[0-4])(?:-\d{1,3})? ?(?:[μu]m|microns?)(?: thick)?']
        turns: {hard anodised aluminium: anodised aluminium}
        keeps: other coating, anodised aluminium
      thick layer: &thick
        written: ['(?:2[5-9]|[3-9]\d|[1-9]\d\d)(?:-\d{1,3})? ?(?:[μu]m|microns?)(?: thick)?']
        keeps: other coating, anodised aluminium
      # Under 0.1 mm a length is no size, but a thickness. 0.0005 in, or 12.7 µm, is the inch form of 13 µm.
      thin layer in other units:
        <<: *thin
        written: &lengths ['# ?(?:mm|"|inch|in\.?|mils?|thou)(?: thick| min)?']
        units: &micrometres {mm: 1000, '"': 25400, in: 25400, mil: 25.4, thou: 25.4}
        within: [0, 12.7]
      medium layer in other units: {<<: *medium, written: *lengths, units: *micrometres, within: [12.7, 25]}
      thick layer in other units: {<<: *thick, written: *lengths, units: *micrometres, within: [25, 100]}

      worn through:
        names: worn off, peeling, flaking
        turns: {other coating: carbon steel}
        traits: damaged shaft
