# The load and the speed on each surface of a bush, a washer or a pad. Forces are in N and lengths
# in mm. A maker's own equation for any of these figures takes the place of the one here.
format: 1

methods:
  loading:
    when: surface != "sphere" and (surface != "flange" or known(Dfl))
    fallback: true
    symbols:
      Fr: radial_load_n
      Fa: axial_load_n
      F: force_n
      F_peak: peak_force_n
      Di: inside_diameter_mm
      Do: outside_diameter_mm
      Dfl: flange_diameter_mm
      flange: flange_thickness_mm
      B: length_mm
      L: land_mm
      W: land_width_mm
      D: sliding_diameter_mm
      φ: amplitude_deg
      stroke: stroke_mm
      n: cycles_per_min
      p: specific_load_mpa
      U: sliding_speed_m_s
    equations:
      # Which load and which sizes count on each surface.
      - {shown: false, when: 'surface == "bore" and form != "flanged_bush"', is: [L = B, W = Di, D = Di]}
      - {shown: false, when: 'surface == "bore" and form == "flanged_bush"', is: [L = B - flange, W = Di, D = Di]}
      - {shown: false, when: 'surface == "face" and form != "flanged_washer"', is: [L = Do - Di, D = (Do + Di) / 2]}
      # The lining of a flanged washer bends away into its spigot, so only the flat beyond counts.
      - {shown: false, when: 'surface == "face" and form == "flanged_washer"', is: [L = Do - Dfl, D = (Do + Dfl) / 2]}
      - {shown: false, when: surface == "flange", is: [L = Dfl - Di, D = (Dfl + Di) / 2]}
      - {shown: false, when: 'surface in ["bore", "pad"]', is: F = Fr}
      - {shown: false, when: 'surface in ["face", "flange"]', is: F = Fa}
      - {shown: false, when: surface == "pad" and known(pad_length_mm), is: L = pad_length_mm}
      - {shown: false, when: surface == "pad" and not known(pad_length_mm), is: L = B}
      - {shown: false, when: surface == "pad" and known(pad_width_mm), is: W = pad_width_mm}
      - {shown: false, when: surface == "pad" and not known(pad_width_mm), is: W = width_mm}

      # The duty's peak is that of its radial load, if it has one.
      - shown: false
        when: known(peak_load_n) and (surface in ["bore", "pad"] or Fr <= 0)
        is: F_peak = peak_load_n
      - shown: false
        when: not known(peak_load_n) or surface not in ["bore", "pad"] and Fr > 0 and not known(peak_axial_load_n)
        is: F_peak = F
      - shown: false
        when: known(peak_load_n) and surface not in ["bore", "pad"] and Fr > 0 and known(peak_axial_load_n)
        is: F_peak = peak_axial_load_n

      - id: formula.specific-load
        when: surface == "bore" and form != "flanged_bush"
        is: p = F / (Di * B)
        source: {du: equation 3.2.1, dp4: equation 4.3.1, fiber: equation 5.2.1}

      - id: formula.specific-load
        when: surface == "bore" and form == "flanged_bush"
        is: p = F / (Di * (B - flange))
        source: {du: equation 3.2.1, dp4: equation 4.3.1}

      - id: formula.specific-load
        when: surface == "face" and form != "flanged_washer"
        is: p = 4 * F / (pi * (Do**2 - Di**2))
        source: &washer {du: equation 3.2.2, dp4: equation 4.3.2, fiber: "5.2, on the projected area"}

      - id: formula.specific-load
        when: surface == "face" and form == "flanged_washer"
        is: p = 4 * F / (pi * (Do**2 - Dfl**2))
        source: *washer

      - id: formula.specific-load
        when: surface == "flange"
        is: p = F / (0.04 * (Dfl**2 - Di**2))
        source: {du: equation 3.2.3, dp4: equation 4.3.3}

      - id: formula.specific-load
        when: surface == "pad"
        is: p = F / (L * W)
        source: {du: equation 3.2.4, dp4: equation 4.3.4, fiber: "5.2, on the projected area"}

      - {shown: false, when: motion == "rotating", is: N = speed_rpm}

      - id: formula.mean-speed
        when: motion == "oscillating" and surface != "pad"
        is: N = 4 * φ * n / 360
        unit: 1/min
        source: {du: equation 3.8.8, dp4: equation 4.4.8, fiber: equation 5.3.3}

      - id: formula.sliding-speed
        when: motion in ["rotating", "oscillating"]
        is: U = pi * D * N / 60000
        source: {du: "3.4", dp4: "4.3", fiber: equation 5.3.1, ina238: p. 72, hg1: p. 44, skf: p. 12}

      - id: formula.sliding-speed
        when: motion == "linear"
        is: U = 2 * stroke * n / 60000
        source: The mean speed, there and back

  any_surface:
    when: known(surface)
    fallback: true
    symbols: {p: specific_load_mpa, U: sliding_speed_m_s, F: force_n}
    equations:
      - {shown: false, when: motion == "static", is: U = 0}
      - {shown: false, is: peak_specific_load_mpa = p * (peak_force_n / F)}
      - {shown: false, is: pv_mpa_m_s = p * U}
