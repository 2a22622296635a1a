# The life factors of SKF's composites, digitised from the printed graphs up to each material's limits.
format: 1

curves:
  skf_ptfe_load_factor:   # c1, by MPa
    source: SKF Composite plain bearings (2012), p. 12, diagram 3
    basis: rebuilt
    points: {0: 1.298, 2: 1.295, 5: 1.284, 10: 1.262, 15: 1.233, 20: 1.2, 30: 1.117, 40: 1.013, 50: 0.887, 60: 0.754,
             70: 0.628, 80: 0.509}
    above: falls

  skf_ptfe_speed_factor:   # c2, by m/s
    source: SKF Composite plain bearings (2012), p. 12, diagram 4
    basis: rebuilt
    points: {0: 0.997, 0.4: 0.997, 0.5: 0.99, 0.6: 0.972, 0.7: 0.945, 0.8: 0.907, 0.9: 0.861, 1: 0.805, 1.1: 0.735,
             1.2: 0.649, 1.3: 0.556, 1.4: 0.466, 1.5: 0.386, 1.6: 0.316, 1.7: 0.256, 1.8: 0.214,
             1.9: 0.186, 2: 0.166}
    above: falls

  skf_ptfe_heat_factor:   # c3, by °C
    source: SKF Composite plain bearings (2012), p. 12, diagram 5
    basis: rebuilt
    points: {0: 1, 70: 1, 80: 0.974, 90: 0.893, 100: 0.768, 110: 0.645, 120: 0.543, 130: 0.461, 140: 0.4, 150: 0.351,
             160: 0.304, 170: 0.262, 180: 0.225, 190: 0.192, 200: 0.164, 210: 0.141, 220: 0.124,
             230: 0.111, 240: 0.103, 250: 0.1}
    above: falls

  skf_ptfe_finish_factor:   # c4, by Ra in µm
    source: SKF Composite plain bearings (2012), p. 12, diagram 6
    basis: rebuilt
    points: {0: 1, 0.05: 0.998, 0.1: 0.997, 0.15: 0.996, 0.2: 0.966, 0.25: 0.899, 0.3: 0.804, 0.35: 0.706, 0.4: 0.599,
             0.45: 0.485, 0.5: 0.397}
    above: falls

  skf_pom_load_factor:   # c1, by MPa
    source: SKF Composite plain bearings (2012), p. 12, diagram 3
    basis: rebuilt
    points: {0: 1.494, 2: 1.409, 5: 1.318, 10: 1.2, 15: 1.105, 20: 1.024, 30: 0.888, 40: 0.777, 50: 0.683, 60: 0.602,
             70: 0.531, 80: 0.469, 90: 0.414, 100: 0.366, 110: 0.323, 120: 0.285}
    above: falls

  skf_pom_speed_factor:   # c2, by m/s
    source: SKF Composite plain bearings (2012), p. 12, diagram 4
    basis: rebuilt
    points: {0: 0.997, 0.1: 0.985, 0.2: 0.972, 0.3: 0.952, 0.4: 0.92, 0.5: 0.878, 0.6: 0.834, 0.7: 0.789, 0.8: 0.742,
             0.9: 0.696, 1: 0.648, 1.1: 0.598, 1.2: 0.549, 1.3: 0.504, 1.4: 0.464, 1.5: 0.43, 1.6: 0.401,
             1.7: 0.373, 1.8: 0.344, 1.9: 0.316, 2: 0.288, 2.1: 0.261, 2.2: 0.235, 2.3: 0.211,
             2.4: 0.189, 2.5: 0.17}
    above: falls

  skf_pom_heat_factor:   # c3, by °C
    source: SKF Composite plain bearings (2012), p. 12, diagram 5
    basis: rebuilt
    points: {0: 0.997, 10: 0.997, 20: 0.988, 30: 0.917, 40: 0.799, 50: 0.642, 60: 0.5, 70: 0.382, 80: 0.3, 90: 0.232,
             100: 0.172, 110: 0.121}
    above: falls

  skf_pom_finish_factor:   # c4, by Ra in µm
    source: SKF Composite plain bearings (2012), p. 12, diagram 6
    basis: rebuilt
    points: {0: 1, 0.15: 1, 0.2: 0.962, 0.25: 0.91, 0.3: 0.844, 0.35: 0.767, 0.4: 0.699, 0.45: 0.626, 0.5: 0.551,
             0.55: 0.481, 0.6: 0.426, 0.65: 0.375, 0.7: 0.326, 0.75: 0.278, 0.8: 0.235}
    above: falls
