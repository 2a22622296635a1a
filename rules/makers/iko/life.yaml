# Which of IKO's life formulas applies, and its factors.
format: 1

facts:
  grease_factor: {type: band, means: "b2: the lubrication factor."}
  speed_factor: {type: band, symbol: b3, within: [0.001, 2], means: The sliding velocity factor.}
  sliding_distance_m:
    type: band
    symbol: S
    unit: m
    within: [1, 1e10]
    means: The total sliding distance of a PTFE liner at its contact pressure.

curves:
  # By mm/s. The graph is missing from our copy. This band holds the worked examples that SKF,
  # Schaeffler and THK print for like bearings: 0.38 to 0.99 at 2.5 to 4 mm/s, and 0.13 at 25 mm/s.
  spherical_speed_factor:
    source: IKO spherical bushings catalog, Fig. 3
    basis: assumed
    points: {5: [0.3, 1.0], 25: [0.1, 1.0], 100: [0.02, 1.0]}
    above: falls

  # Metres, by contact pressure. The graph is missing from our copy. This band runs from half the least
  # to the greatest of three methods for like PTFE bearings: Schaeffler's film and composite, and SKF's GE..C.
  spherical_sliding_distance:
    source: IKO spherical bushings catalog, Fig. 5
    basis: assumed
    between: logarithmic
    points:
      5: [310000, 1600000]
      10: [125000, 680000]
      20: [50000, 290000]
      40: [21000, 96000]
      60: [12000, 44000]
      100: [4000, 13000]
    above: falls

rules:
  - id: method.steel-sphere
    when: liner == "steel" and motion in ["rotating", "oscillating"]
    set: {life_method: steel_sphere}
    source: IKO spherical bushings catalog, Life

  - id: method.ptfe-sphere
    when: liner == "ptfe_mesh" and motion in ["rotating", "oscillating"]
    set: {life_method: ptfe_sphere}
    source: IKO spherical bushings catalog, Life

  - id: spherical.not-regreased
    when: life_method == "steel_sphere" and not regreased
    set: {grease_factor: 1}
    say: Without regular greasing, b2 = {grease_factor}.
    source: IKO spherical bushings catalog, Table 13

  - id: spherical.regreased
    when: life_method == "steel_sphere" and regreased and oil_holes
    set: {grease_factor: 15}
    say: With regular greasing, b2 = {grease_factor}.
    source: IKO spherical bushings catalog, Table 13

  - id: spherical.regreased-from-outside
    when: life_method == "steel_sphere" and regreased and not oil_holes
    set: {grease_factor: [1, 15]}
    basis: assumed
    say: With no oil hole, fresh grease may not reach the sphere, so b2 = {grease_factor}.
    source: IKO spherical bushings catalog, Tables 13 and 15

  - id: spherical.speed-factor
    when: life_method == "steel_sphere"
    set: {speed_factor: spherical_speed_factor(1000 * sliding_speed_m_s)}
    say: A sliding speed of {sliding_speed_m_s} m/s gives b3 = {speed_factor}.

  - id: spherical.sliding-distance
    when: life_method == "ptfe_sphere"
    set: {sliding_distance_m: spherical_sliding_distance(specific_load_mpa)}
    say: A contact pressure of {specific_load_mpa} MPa gives S = {sliding_distance_m} m.
